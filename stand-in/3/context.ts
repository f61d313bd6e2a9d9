// Our design system, in the shape of the context that the tools of Tailwind 3 make. All of it is synchronous.
import path from 'node:path'
import type { ChildNode } from 'postcss'
import { splitClassName } from '../../core/candidate/split'
import { toPostcss } from '../../core/config/api/postcss'
import type { Config } from '../../core/config/types'
import { once } from '../../core/once'
import { extractCandidates } from '../../core/scan/extract'
import type { Design } from '../../project/design/design'
import { designOfConfig, designWithStylesheets } from '../../project/design/from-config'
import { type VariantEntry, variantsOf } from '../../project/design/variants'
import { CONFIG_FILE_NAMES } from '../../project/stylesheets/config-search'
import { isFile } from '../../project/disk/is-file'
import { fileOfConfig } from './load-config'
import { unresolved } from './resolve-config'

export interface Context {
  tailwindConfig: Config
  getClassOrder(names: string[]): [name: string, order: bigint | null][]
  getClassList(options?: { includeMetadata?: boolean }): (string | [name: string, { modifiers: string[] }])[]
  getVariants(): VariantEntry[]
  /** With the classes of the project's stylesheets. The order leaves those out, as Tailwind's does. */
  design(): Design
}

/** Classes with no CSS that variants refer to. They sort before all others. */
const MARKERS = ['dark', 'group', 'peer']

function createContext(resolved: Config): Context {
  const config = unresolved(resolved)
  const file = fileOfConfig(config)
  const ofConfig = once(() => designOfConfig(config))
  const design = once(() => (file && designWithStylesheets(config, file)) || ofConfig())
  const markers = MARKERS.map((name) => (resolved.prefix ?? '') + name)
  return {
    tailwindConfig: resolved,
    design,
    getClassOrder: (names) =>
      ofConfig()
        .orderOf(names)
        .map((place, at) => {
          const order = place === null ? markers.indexOf(names[at]) : markers.length + place
          return [names[at], order < 0 ? null : BigInt(order)]
        }),
    getClassList: ({ includeMetadata = false } = {}) =>
      design()
        .classes()
        .map(({ name, modifiers }) =>
          includeMetadata && modifiers.length > 0 ? [name, { modifiers: modifiers as string[] }] : name,
        ),
    getVariants: () => variantsOf(design()),
  }
}

// Each export is the module of that name in `tailwindcss/lib`.

export const setupContextUtils = { createContext }

export const generateRules = {
  generateRules: (names: Iterable<string>, context: Context): [order: bigint, ChildNode][] =>
    toPostcss([...names].flatMap((name) => context.design().cssOf(name))).map((node, at) => [BigInt(at), node]),
}

/** The rules of `generateRules` have their `@apply` expanded already. */
export const expandApplyAtRules = { default: () => (): void => {} }

export const defaultExtractor = { defaultExtractor: () => (content: string) => extractCandidates(content) }

export const splitAtTopLevelOnly = { splitAtTopLevelOnly: splitClassName }

export const resolveConfigPath = {
  resolveDefaultConfigPath: (): string | null =>
    CONFIG_FILE_NAMES.map((name) => path.resolve(name)).find(isFile) ?? null,
}
