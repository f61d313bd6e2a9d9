import type { ModuleDefaults } from '../design/host'
import { customUtilities } from './custom-utilities'
import { defaultConfig } from './tailwind3/defaults'
import { featureFlags, INNER_HELPERS } from './tailwind3/inner-helpers'
import { addOlderNames, withOlderReads } from './tailwind3/older-theme'
import { resolveAlone } from './tailwind3/resolve-alone'
import { toVersion0 } from './tailwind3/version-0'
import { copy } from './objects'
import { plugin } from './plugin'
import type { ThemeSection } from './types'
import type { VersionedDefaults } from './version'

type Create = (defaults: ModuleDefaults) => unknown

const themeOf: Create = ({ theme, colors }) => withOlderReads(copy(theme), colors)

const resolveForPlugins: typeof resolveAlone = (...configs) => {
  const config = resolveAlone(...configs)
  addOlderNames(config.theme)
  return config
}

/** Data is copied, since configs change it: `delete colors.lightBlue` is common. */
const BUILT_INS = new Map<string, Create>([
  // Only its types are of use to a config.
  ['', () => ({})],
  ['package.json', ({ version }) => ({ name: 'tailwindcss', version })],
  ['plugin', () => plugin],
  ['colors', ({ colors }) => copy(colors)],
  ['defaultTheme', themeOf],
  ['defaultConfig', (defaults) => ({ ...copy({ ...defaultConfig, theme: {} }), theme: themeOf(defaults) })],
  ['plugins/container', () => (container: ThemeSection) => plugin(() => {}, { theme: { container } })],
  ['resolveConfig', () => resolveForPlugins],
  ['custom-utilities', () => customUtilities],
  ['lib/featureFlags', featureFlags],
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

export function createBuiltIn(name: string, defaults: VersionedDefaults): unknown {
  return (defaults.modules?.[name] ?? BUILT_INS.get(name)!)(defaults)
}

/** In Tailwind 0 the default config was a function. Only a file that calls it gets one, as others merge and copy it. */
export function calledDefaultConfig(
  importerSource: string,
  { modules }: VersionedDefaults,
): (() => object) | undefined {
  const isCalled = !modules && /defaultConfig(?:\.js)?['"]\)\(\)/.test(importerSource)
  return isCalled ? () => toVersion0(resolveAlone().theme) : undefined
}
