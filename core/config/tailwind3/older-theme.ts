import { type Dictionary, isPlainObject, own } from '../objects'
import { mergeThemes } from '../resolve-theme'
import type { ThemeConfig } from '../types'
import { classicRules } from './rules'

/** The values that the default theme of Tailwind 1 had and that of Tailwind 3 has not. */
export const version1Values = {
  fontWeight: { hairline: '100' },
  boxShadow: { xs: '0 0 0 1px rgba(0, 0, 0, 0.05)', outline: '0 0 0 3px rgba(66, 153, 225, 0.5)' },
}

/** These sections are functions now. Tailwind 1 and 2 had objects, which their configs and plugins read and spread. */
const ONCE_OBJECTS = ['colors', 'fill', 'inset', 'maxHeight', 'minHeight', 'minWidth', 'stroke']

/** Lets a copy of the default theme be read as that of Tailwind 1 and 2 was. */
export function withOlderReads(theme: Dictionary, colors: Dictionary): Dictionary {
  const { read } = mergeThemes([{ config: { theme: theme as ThemeConfig } }], { ...classicRules, colors })
  for (const name of ONCE_OBJECTS) {
    const section = theme[name]
    if (typeof section === 'function') theme[name] = Object.assign(section.bind(undefined), read([name]))
  }
  addOlderNames(theme)
  return theme
}

/** The keys that are gone since, such as `default`, which became `DEFAULT`. */
export function addOlderNames(theme: Dictionary): void {
  for (const [name, section] of Object.entries(theme)) {
    if (!isPlainObject(section)) continue
    if ('DEFAULT' in section) addHidden(section, { default: section.DEFAULT })
    addHidden(section, { ...(own(version1Values, name) as Dictionary) })
  }
  addHidden(theme, { outline: { none: ['2px solid transparent', '2px'] } })
}

/** The values can be read by name, and make no classes where the object is spread or listed. */
function addHidden(object: Dictionary, values: Dictionary): void {
  for (const [key, value] of Object.entries(values)) {
    if (key in object) continue
    const set = (given: unknown): unknown =>
      Object.defineProperty(object, key, { value: given, enumerable: true, writable: true })
    Object.defineProperty(object, key, { get: () => value, set, configurable: true })
  }
}
