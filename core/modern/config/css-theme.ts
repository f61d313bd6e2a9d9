import type { Theme, ThemeEntry } from '../../design/theme'
import { camelCase } from '../../config/objects'

/** A variable with those that belong to it: `--text-sm` has the extra `lineHeight`, from `--text-sm--line-height`. */
export interface Token {
  entry: ThemeEntry
  extras: Map<string, ThemeEntry>
}

/** The tokens in a namespace, by their names in it. The variable that is the namespace itself is `DEFAULT`. */
export function tokensIn(theme: Theme, namespace: string): Map<string, Token> {
  const tokens = new Map<string, Token>()
  const extras: [name: string, extra: string, ThemeEntry][] = []
  for (const key of theme.keysUnder(namespace)) {
    const entry = theme.entries.get(key)!
    const [name, extra] = key.slice(namespace.length).split('--')
    if (extra === undefined) tokens.set(name.slice(1) || 'DEFAULT', { entry, extras: new Map() })
    else extras.push([name.slice(1) || 'DEFAULT', extra, entry])
  }
  for (const [name, extra, entry] of extras) tokens.get(name)?.extras.set(camelCase(extra), entry)
  return tokens
}

/** A token as a config would write it: `'1rem'`, or `['1rem', { lineHeight: '1.5' }]`. */
export function valueOf({ entry, extras }: Token): unknown {
  if (extras.size === 0) return entry.value
  return [entry.value, Object.fromEntries(Array.from(extras, ([name, { value }]) => [name, value]))]
}
