import type { Compilation, Module } from 'webpack'
import { isStylesheet } from '../../project/disk/file-kinds'
import { modulesOfEachEntry } from './entries'
import { moduleFile } from './module-file'

type Block = Pick<Module, 'dependencies' | 'blocks'>

/**
 * For each entry that loads `root`, its stylesheets in the order of the page. `rootsComeFirst`: a framework puts the
 * root's entry into the pages of those that have none, as Next.js does with a layout.
 */
export function pagesWith(
  compilation: Compilation,
  root: string,
  roots: readonly string[],
  rootsComeFirst: boolean,
): string[][] {
  const pages = modulesOfEachEntry(compilation).map(({ own, all }) =>
    stylesheetsFrom(compilation, [...all.filter((module) => !own.includes(module)), ...own]),
  )
  const own = pages.filter((page) => page.includes(root))
  const rootless = rootsComeFirst && roots.length === 1 ? pages.filter((page) => !page.includes(root)) : []
  return [...own, ...rootless.map((page) => [...new Set([...(own[0] ?? [root]), ...page])])]
}

/** Imports run depth first. What is loaded lazily comes after them all. */
function stylesheetsFrom({ moduleGraph }: Compilation, start: Module[]): string[] {
  const files = new Set<string>()
  const seen = new Set<Module>()
  const modulesOf = ({ dependencies }: Block): Module[] =>
    dependencies.flatMap((each) => moduleGraph.getModule(each) ?? [])
  const lazy: Block[] = []
  const visit = (modules: Module[]): void => {
    const stack = modules.toReversed()
    for (let module; (module = stack.pop());) {
      if (seen.has(module)) continue
      seen.add(module)
      const file = moduleFile(module)
      if (file && isStylesheet(file)) files.add(file)
      for (const imported of modulesOf(module).reverse()) stack.push(imported)
      lazy.push(...module.blocks)
    }
  }
  visit(start)
  for (const block of lazy) {
    visit(modulesOf(block))
    lazy.push(...block.blocks)
  }
  return [...files]
}
