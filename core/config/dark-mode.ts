import { type Details, type Diagnostic, warning } from '../diagnostics/diagnostic'
import { toArray } from './objects'
import type { DarkMode } from './types'

/** A selector with `&`, or an at-rule. */
export function isFormat(text: string): boolean {
  return text.trimStart().startsWith('@') || text.includes('&')
}

/** The formats of the `dark` variant where a config chooses by selectors. None if they are no formats, and it warns. */
export function darkFormats(
  darkMode: DarkMode | undefined,
  warnings: Diagnostic[],
  place?: Details,
): string[] | undefined {
  const [mode, given] = toArray<unknown>(darkMode)
  const selector = given ?? '.dark'
  if (mode === 'class') return [`&:is(${selector} *)`]
  if (mode === 'selector') return [`&:where(${selector}, ${selector} *)`]
  if (mode !== 'variant') return undefined
  const formats: unknown[] = [typeof selector === 'function' ? selector() : selector].flat()
  if (formats.length > 0 && formats.every((format) => typeof format === 'string' && isFormat(format)))
    return formats as string[]
  const message = "`darkMode: 'variant'` needs selectors with `&`, as in `['variant', '.night &']`."
  warnings.push(warning('invalid-dark-mode', message, place))
  return []
}
