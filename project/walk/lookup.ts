import fs from 'node:fs'
import path from 'node:path'
import { attempt, readText } from '../disk/files'
import { ancestorsOf } from '../disk/paths'
import type { Disk, FileState } from './disk'

export type Json = Record<string, unknown>

export interface Manifest {
  folder: string
  fields: Json
}

/** Parsed JSON files by real path. It outlives a walk. */
export type JsonCache = Map<string, { signature: string; fields: Json }>

export function isJsonObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Reads JSON with the comments and trailing commas that `tsconfig.json` allows. A damaged file is empty. */
function parseJson(text: string): Json {
  const withoutComments = (): string =>
    text
      .replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, '$1')
      .replace(/("(?:[^"\\\n]|\\.)*")|,(?=\s*[}\]])/g, '$1')
  const value: unknown = attempt(() => JSON.parse(text)) ?? attempt(() => JSON.parse(withoutComments()))
  return isJsonObject(value) ? value : {}
}

/**
 * One question put to the disk, such as what `./card` resolves to. It remembers the paths on which the answer
 * rests, so that the answer can be kept for as long as they stand, and so that a bundler can watch them.
 */
export class Lookup {
  readonly evidence: { file: string; state: FileState | undefined; wasRead: boolean }[] = []

  constructor(
    readonly disk: Disk,
    private jsonCache: JsonCache,
  ) {}

  /** The real path, if it is a file. */
  file(file: string): string | undefined {
    const state = this.disk.file(file)
    if (state || !this.disk.isFolder(file)) this.evidence.push({ file, state, wasRead: false })
    return state?.realPath
  }

  isFolder(folder: string): boolean {
    // One that is not there may yet appear.
    this.file(folder)
    return this.disk.isFolder(folder)
  }

  json(file: string): Json | undefined {
    const state = this.disk.file(file)
    if (!state) return undefined
    this.evidence.push({ file, state, wasRead: true })
    let cached = this.jsonCache.get(state.realPath)
    if (cached?.signature !== state.signature) {
      cached = { signature: state.signature, fields: parseJson(readText(fs, file)) }
      this.jsonCache.set(state.realPath, cached)
    }
    return cached.fields
  }

  manifestIn(folder: string): Manifest | undefined {
    const file = path.join(folder, 'package.json')
    const fields = this.json(file)
    return fields && { folder: path.dirname(this.disk.file(file)!.realPath), fields }
  }

  /** The nearest `package.json`. */
  manifestAbove(folder: string): Manifest | undefined {
    for (const ancestor of ancestorsOf(folder)) {
      const manifest = this.manifestIn(ancestor)
      if (manifest) return manifest
    }
  }

  installed(name: string, folder: string): Manifest | undefined {
    for (const ancestor of ancestorsOf(folder)) {
      const modules = path.join(ancestor, 'node_modules')
      const manifest = this.disk.isFolder(modules) && this.manifestIn(path.join(modules, name))
      if (manifest) return manifest
    }
  }
}

export type Evidence = Lookup['evidence']

export function stillHolds(evidence: Evidence, disk: Disk): boolean {
  return evidence.every(({ file, state, wasRead }) => {
    const now = disk.file(file)
    return (
      !disk.isFolder(file) && now?.realPath === state?.realPath && (!wasRead || now?.signature === state?.signature)
    )
  })
}
