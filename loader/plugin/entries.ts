import type { Compilation, Module } from 'webpack'

type Entry = Compilation['globalEntry']

function modulesOf({ moduleGraph }: Compilation, entries: (Entry | undefined)[]): Module[] {
  return entries
    .flatMap((entry) => (entry ? [...entry.dependencies, ...entry.includeDependencies] : []))
    .flatMap((dependency) => moduleGraph.getModule(dependency) ?? [])
}

/**
 * The modules that no other brought in. `compilation.modules` would not do as the graph: it also holds those that
 * loaders ran, but only when the cache was cold.
 */
export function entryModules(compilation: Compilation): Module[] {
  const { entries, globalEntry, modules, moduleGraph } = compilation
  return [
    ...modulesOf(compilation, [globalEntry, ...entries.values()]),
    ...[...modules].filter((module) => !moduleGraph.getIssuer(module)),
  ]
}

/** For each entry, its own modules, and all from which its page starts: also those of `dependOn`, and the global ones. */
export function modulesOfEachEntry(compilation: Compilation): { own: Module[]; all: Module[] }[] {
  const { entries, globalEntry } = compilation
  return [...entries.keys()].map((name) => {
    const names = new Set([name])
    for (const each of names) for (const other of entries.get(each)?.options.dependOn ?? []) names.add(other)
    const all = [globalEntry, ...[...names].map((each) => entries.get(each))]
    return { own: modulesOf(compilation, [entries.get(name)]), all: modulesOf(compilation, all) }
  })
}
