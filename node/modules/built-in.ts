import { colors as classicColors, defaultConfig, defaultTheme as classicTheme } from '../../core/classic/theme'
import { customUtilities, joinClassName } from '../../core/config/custom-utilities'
import { flattenColorPalette } from '../../core/config/flatten-palette'
import { colors as modernColors } from '../../core/config/modern/colors'
import { defaultTheme as modernTheme } from '../../core/config/modern/default-theme'
import { copy } from '../../core/config/objects'
import { plugin } from '../../core/config/plugin'
import { resolveAlone } from '../../core/config/resolve-alone'
import { escapeIdentifier } from '../../core/css/escape'
import type { DialectName } from '../../core/design'

type Create = (dialect: DialectName) => unknown

/** Tailwind 3 exports its inner helpers as `default`, and Tailwind 4 as the module itself. */
function helper<Arguments extends unknown[]>(work: (...values: Arguments) => unknown): Create {
  return () => {
    const exported = (...values: Arguments): unknown => work(...values)
    return Object.assign(exported, { default: exported })
  }
}

const themeOf = (dialect: DialectName): object => copy(dialect === 'modern' ? modernTheme : classicTheme)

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
  ['resolveConfig', () => resolveAlone],
  ['custom-utilities', () => customUtilities],
  ['lib/util/flattenColorPalette', helper(flattenColorPalette)],
  ['lib/util/prefixNegativeModifiers', helper(joinClassName)],
  ['lib/util/escapeClassName', helper(escapeIdentifier)],
  ['lib/util/toColorValue', helper((color: unknown) => (typeof color === 'function' ? color({}) : color))],
])

/** The name under which we provide `tailwindcss/…` or `weftcss/…`, if we do. */
export function builtInNameOf(id: string): string | undefined {
  if (id === 'tailwindcss') return ''
  const name = /^(?:tailwindcss|weftcss)\/(.+?)(?:\.[cm]?js)?$/.exec(id)?.[1]
  if (name === undefined || id === 'weftcss/package.json') return undefined
  return BUILT_INS.has(name) ? name : undefined
}

export function createBuiltIn(name: string, dialect: DialectName): unknown {
  return BUILT_INS.get(name)!(dialect)
}
