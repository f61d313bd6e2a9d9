import fs from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import path from 'node:path'
import { builtInNameOf } from '../../core/config/tailwind-modules'
import { Snapshot } from '../disk/snapshot'
import { isInPackage, resolveQuickly } from './resolve'

/** It may find too much, as in a comment. That costs time, and never a wrong result. */
const SPECIFIER = /(?:\bfrom|\bimport\s*\(?|\brequire\s*\()\s*["']([^"'\s]+)["']/g

/** Of the files as Node first loaded them. It keeps those modules for the life of the process. */
const loadedByNode = new Snapshot(fs)

/**
 * Node can load a package's ES module many times faster than it can be transformed, provided that nothing
 * beneath it imports Tailwind or has changed since Node loaded it. Gives its files if so.
 */
export function filesForNativeLoad(entry: string): Set<string> | undefined {
  const files = new Set([entry])
  for (const file of files) {
    if (!isInPackage(file) || /\.[cm]?tsx?$/.test(file)) return undefined
    if (!loadedByNode.only([file]).isCurrent()) return undefined
    if (!/\.[cm]?js$/.test(file)) continue
    for (const [, id] of fs.readFileSync(file, 'latin1').matchAll(SPECIFIER)) {
      if (builtInNameOf(id) !== undefined) return undefined
      const imported = isBuiltin(id) ? undefined : resolveQuickly(id, path.dirname(file))
      if (imported) files.add(imported)
      // A package that serves `import` alone: what it imports is unknown.
      else if (!isBuiltin(id) && isInstalled(id, file)) return undefined
    }
  }
  const loading = new Snapshot(fs)
  for (const file of files) loading.addRead(file)
  loadedByNode.merge(loading)
  return files
}

function isInstalled(id: string, importer: string): boolean {
  const [name] = /^(@[^/]+\/)?\w[^/]*/.exec(id) ?? []
  const folders = name ? (createRequire(importer).resolve.paths(id) ?? []) : []
  return folders.some((folder) => fs.existsSync(path.join(folder, name!)))
}
