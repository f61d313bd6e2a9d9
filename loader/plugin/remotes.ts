import type { Compilation, Module } from 'webpack'
import type { Remote } from '../../project/checks/remotes'
import { modulesOfEachEntry } from './entries'
import { moduleFile } from './module-file'
import type { Contents } from './records'

/** What Module Federation exposes. webpack's, Rspack's and @module-federation/enhanced all name its entry alike. */
export function findRemotes(compilation: Compilation, collect: (start: Module[]) => Contents): Remote[] {
  const entries = modulesOfEachEntry(compilation).flatMap(({ own }) => own)
  const containers = new Set(entries.filter((module) => module.identifier().startsWith('container entry ')))
  // Each block is one exposed name. Of several imports, the last gives the exports.
  return [...containers].flatMap(({ blocks }) =>
    blocks.flatMap(({ dependencies }) => {
      const modules = dependencies.flatMap((dependency) => compilation.moduleGraph.getModule(dependency) ?? [])
      const file = modules.map(moduleFile).findLast(Boolean)
      if (!file) return []
      const { scans, stylesheets } = collect(modules)
      const loadsRoot = stylesheets.some(({ isRoot }) => isRoot)
      return { file, scans: [...scans, ...stylesheets.map(({ scan }) => scan)], loadsRoot }
    }),
  )
}
