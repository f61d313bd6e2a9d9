import { unescapeIdentifier } from './escape'

const VARIABLE_OR_STRING = /var\(\s*(--(?:[\w\x80-\uffff./%-]|\\[^])+)|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/g
/** Most values are, and need no search. */
const ONE_VARIABLE = /^var\(--[\w-]+\)$/

/** Appends the unescaped names in the `var()` calls of a value. */
export function variablesIn(value: string, names: string[] = []): string[] {
  if (!value.includes('var(')) return names
  if (ONE_VARIABLE.test(value)) {
    names.push(value.slice('var('.length, -1))
    return names
  }
  VARIABLE_OR_STRING.lastIndex = 0
  for (let match; (match = VARIABLE_OR_STRING.exec(value));) if (match[1]) names.push(unescapeIdentifier(match[1]))
  return names
}
