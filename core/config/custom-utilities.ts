import { flattenColorPalette } from './flatten-palette'
import { type Dictionary, kebabCase } from './objects'
import { plugin } from './plugin'
import type { PluginWithConfig, StyleObject, StyleOptions } from './types'

/** An entry of `theme.customUtilities`. Its key names the section of the theme that holds the values. */
interface CustomUtility {
  /** By default the key in kebab case. */
  property?: string
  /** The stem of the class names: by default the key in kebab case. With `''`, the value's name is the class. */
  rename?: string
  addUtilitiesOptions?: StyleOptions
}

/** `blur` and `-soft` give `-blur-soft`. */
export function joinClassName(stem: string, name: string): string {
  if (stem === '') return name
  if (name === 'DEFAULT') return stem
  if (name === '-' || name === '-DEFAULT') return `-${stem}`
  return name.startsWith('-') ? `-${stem}${name}` : `${stem}-${name}`
}

/** Turns the sections of the theme that `theme.customUtilities` names into classes. */
export const customUtilities: PluginWithConfig = plugin(({ addUtilities, e, theme }) => {
  for (const [key, utility] of Object.entries(theme<Record<string, CustomUtility | null>>('customUtilities', {}))) {
    const dashed = kebabCase(key)
    const { property = dashed, rename = dashed, addUtilitiesOptions } = utility ?? {}
    const rules = Object.entries(theme<Dictionary>(key, {})).flatMap(([name, value]) => {
      // A list is a value with its fallbacks, and an object is a group of values.
      const values = Array.isArray(value) ? { [name]: value } : flattenColorPalette({ [name]: value })
      return Object.entries(values).map(
        ([suffix, text]) => ({ [`.${e(joinClassName(rename, suffix))}`]: { [property]: text } }) as StyleObject,
      )
    })
    addUtilities(rules, addUtilitiesOptions)
  }
})
