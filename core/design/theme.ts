import type { AtRule, Span } from '../css/ast'
import { escapeIdentifier } from '../css/escape'

/** The options of an `@theme` block. */
export interface ThemeOptions {
  /** Utilities take the value itself, not the variable. */
  inline?: boolean
  /** The variable is not printed, so utilities carry its value as a fallback. */
  reference?: boolean
  /** Gives way to any other definition, even an earlier one. */
  default?: boolean
  /** Printed whether it is used or not. */
  static?: boolean
}

export interface ThemeEntry {
  value: string
  options: ThemeOptions
  span?: Span
}

/** The start of a key whose namespace has several words, of which the first ones make another namespace. */
const COMPOUND_NAMESPACE =
  /^(?:(--font)-(?:size|weight)|(--inset)-(?:ring|shadow)|(--grid-(?:column|row))-(?:start|end)|(--text)-(?:color|indent|shadow|underline-offset|decoration-(?:color|thickness)))(?=-|$)/

/** `--font-weight-bold` starts with `--font`, but it is a weight, and not the font `weight-bold`. */
function onlyStartsLike(key: string, namespace: string): boolean {
  return COMPOUND_NAMESPACE.exec(key)?.includes(namespace, 1) ?? false
}

/** The design tokens, by variable name. Keys are unescaped and have no prefix: `--spacing-1/2`. */
export class Theme {
  /** `tw` turns `--color-red` into `--tw-color-red` in the output. */
  prefix?: string
  readonly entries = new Map<string, ThemeEntry>()
  readonly keyframes: { rule: AtRule; options: ThemeOptions }[] = []

  private byNamespace?: Map<string, string[]>

  /** The value `initial` removes a key, or with `--color-*` a namespace, or with `--*` everything. */
  set(key: string, value: string, options: ThemeOptions = {}, span?: Span): void {
    if (key.endsWith('-*')) return this.clear(key.slice(0, -2))
    this.byNamespace = undefined
    const existing = this.entries.get(key)
    if (options.default && existing && !existing.options.default) return
    if (value === 'initial') this.entries.delete(key)
    else this.entries.set(key, { value, options, span })
  }

  /** Removes the keys of a namespace, or those of them that `test` picks. */
  clear(namespace: string, test: (entry: ThemeEntry) => boolean = () => true): void {
    this.byNamespace = undefined
    for (const [key, entry] of this.entries)
      if (key.startsWith(namespace) && !onlyStartsLike(key, namespace) && test(entry)) this.entries.delete(key)
  }

  /** The keys that are `namespace`, or go on from it with a dash, in order. */
  keysUnder(namespace: string): readonly string[] {
    if (!this.byNamespace) {
      const index = (this.byNamespace = new Map<string, string[]>())
      for (const key of this.entries.keys())
        for (let end = key.length; end > 1; end = key.lastIndexOf('-', end - 1)) {
          const start = key.slice(0, end)
          if (!index.get(start)?.push(key)) index.set(start, [key])
        }
    }
    return this.byNamespace.get(namespace) ?? []
  }

  /** The value as it was written. */
  get(key: string): string | undefined {
    return this.entries.get(key)?.value
  }

  /** The key of `name` in the first namespace that has it. With no name, the namespace is the key. */
  findKey(name: string | undefined, namespaces: readonly string[]): string | undefined {
    for (let index = 0; index < namespaces.length; index++) {
      const namespace = namespaces[index]
      let key = name === undefined ? namespace : `${namespace}-${name}`
      if (!this.entries.has(key)) {
        if (!name?.includes('.')) continue
        // `p-1.5` may be spelt `--spacing-1_5`, which needs no escape.
        key = `${namespace}-${name.replaceAll('.', '_')}`
        if (!this.entries.has(key)) continue
      }
      if (!onlyStartsLike(key, namespace)) return key
    }
    return undefined
  }

  /** What a declaration writes to use a key: `var(--key)`, or the value where the theme is inline. */
  use(key: string): string | undefined {
    const entry = this.entries.get(key)
    if (!entry || entry.options.inline) return entry?.value
    const name = escapeIdentifier(this.variableName(key))
    return entry.options.reference ? `var(${name}, ${entry.value})` : `var(${name})`
  }

  /** `resolve('red-500', ['--text-color', '--color'])` gives `var(--color-red-500)`. */
  resolve(name: string | undefined, namespaces: readonly string[]): string | undefined {
    const key = this.findKey(name, namespaces)
    return key === undefined ? undefined : this.use(key)
  }

  /** Like `resolve`, but always the value itself. */
  resolveValue(name: string | undefined, namespaces: readonly string[]): string | undefined {
    const key = this.findKey(name, namespaces)
    return key === undefined ? undefined : this.get(key)
  }

  /** The names in the namespaces, without sub-keys such as `--text-sm--line-height`. */
  namesIn(namespaces: readonly string[]): string[] {
    const names: string[] = []
    for (const namespace of namespaces) {
      const start = `${namespace}-`
      for (const key of this.entries.keys())
        if (key.startsWith(start) && !key.includes('--', 2) && !onlyStartsLike(key, namespace))
          names.push(key.slice(start.length))
    }
    return names
  }

  variableName(key: string): string {
    return this.prefix ? `--${this.prefix}-${key.slice(2)}` : key
  }

  /** The key behind a variable of the output, if it is one of the theme's. */
  keyOfVariable(variable: string): string | undefined {
    if (!this.prefix) return this.entries.has(variable) ? variable : undefined
    const start = this.variableName('--')
    const key = `--${variable.slice(start.length)}`
    return variable.startsWith(start) && this.entries.has(key) ? key : undefined
  }
}
