import { type Dictionary, put } from './objects'

/** Marks, in what `theme()` gives a plugin under Tailwind 4, the keys that come from `@theme`. Plugins know the name. */
export const CSS_VALUES = '__CSS_VALUES__'

/** `{ red: { DEFAULT: a, 500: b } }` gives `{ red: a, 'red-500': b }`. */
export function flattenColorPalette(colors: Dictionary | null | undefined): Dictionary {
  const flat: Dictionary = {}
  for (const [name, value] of Object.entries(colors ?? {})) {
    if (name === CSS_VALUES) continue
    if (typeof value !== 'object' || value === null) put(flat, name, value)
    else
      for (const [shade, color] of Object.entries(flattenColorPalette(value as Dictionary)))
        put(flat, shade === 'DEFAULT' ? name : `${name}-${shade}`, color)
  }
  return flat
}
