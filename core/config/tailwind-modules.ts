import { addOlderNames, withOlderReads } from './legacy/older-theme'
import { toVersion0 } from './legacy/version-0'
import { colors as classicColors, defaultConfig, defaultTheme as classicTheme } from './defaults'
import { customUtilities } from './custom-utilities'
import { colors as modernColors } from '../modern/config/colors'
import { defaultTheme as modernTheme } from '../modern/config/default-theme'
import { copy } from './objects'
import { plugin } from './plugin'
import { resolveAlone } from './legacy/resolve-alone'
import type { ThemeSection } from './types'
import type { DialectName } from '../design/design-system'
import { INNER_HELPERS } from './legacy/inner-helpers'

type Create = (dialect: DialectName) => unknown

const themeOf = (dialect: DialectName): object =>
  dialect === 'modern'
    ? withOlderReads(copy(modernTheme), modernColors)
    : withOlderReads(copy(classicTheme), classicColors)

const resolveForPlugins: typeof resolveAlone = (...configs) => {
  const config = resolveAlone(...configs)
  addOlderNames(config.theme)
  return config
}

/** Plugins read the version to choose what they add. */
const versionOf = (dialect: DialectName): string => (dialect === 'modern' ? '4.3.5' : '3.4.19')

/** Data is copied, since configs change it: `delete colors.lightBlue` is common. */
const BUILT_INS = new Map<string, Create>([
  // Only its types are of use to a config.
  ['', () => ({})],
  ['package.json', (dialect) => ({ name: 'tailwindcss', version: versionOf(dialect) })],
  ['plugin', () => plugin],
  ['colors', (dialect) => copy(dialect === 'modern' ? modernColors : classicColors)],
  ['defaultTheme', themeOf],
  ['defaultConfig', (dialect) => ({ ...copy({ ...defaultConfig, theme: {} }), theme: themeOf(dialect) })],
  ['plugins/container', () => (container: ThemeSection) => plugin(() => {}, { theme: { container } })],
  ['resolveConfig', () => resolveForPlugins],
  ['custom-utilities', () => customUtilities],
  ...Object.entries(INNER_HELPERS).map(([name, create]) => [`lib/util/${name}`, create] as const),
])

/** Other paths under which versions of Tailwind kept the same modules. */
const ALIASES = new Map([
  ['lib/public/colors', 'colors'],
  ['lib/public/default-theme', 'defaultTheme'],
  ['stubs/config.full', 'defaultConfig'],
  ['stubs/defaultConfig.stub', 'defaultConfig'],
])

/** The name under which we provide `tailwindcss/…` or `weftcss/…`, if we do. */
export function builtInNameOf(id: string): string | undefined {
  if (id === 'tailwindcss') return ''
  const name = /^(?:tailwindcss|weftcss)\/(.+?)(?:\.[cm]?js)?$/.exec(id)?.[1]
  if (name === undefined || id === 'weftcss/package.json') return undefined
  return BUILT_INS.has(name) ? name : ALIASES.get(name)
}

export function createBuiltIn(name: string, dialect: DialectName): unknown {
  return BUILT_INS.get(name)!(dialect)
}

/** In Tailwind 0 the default config was a function. Only a file that calls it gets one, as others merge and copy it. */
export function calledDefaultConfig(importerSource: string): (() => object) | undefined {
  const isCalled = /defaultConfig(?:\.js)?['"]\)\(\)/.test(importerSource)
  return isCalled ? () => toVersion0(resolveAlone().theme) : undefined
}
