import { type Dictionary, put } from './objects'

/** `{ red: { DEFAULT: a, 500: b } }` gives `{ red: a, 'red-500': b }`. */
export function flattenColorPalette(colors: Dictionary | null | undefined): Dictionary {
  const flat: Dictionary = {}
  for (const [name, value] of Object.entries(colors ?? {})) {
    if (typeof value !== 'object' || value === null) put(flat, name, value)
    else
      for (const [shade, color] of Object.entries(flattenColorPalette(value as Dictionary)))
        put(flat, shade === 'DEFAULT' ? name : `${name}-${shade}`, color)
  }
  return flat
}
