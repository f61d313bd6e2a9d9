// The declarations of one selector, reduced to those that a current browser can use.
import { longhandsOf } from '../values/longhands'
import { splitDeclaration } from '../values/shorthands'
import { type Value, type Values, VENDOR_PREFIX } from '../values/values'
import type { Declaration } from './blocks'
import { isObsolete, isPrefixed, NEEDED_PREFIXES, unprefixedProperty, withoutAlias } from './prefixes'

/** One longhand of one declaration. */
export interface Setting {
  property: string
  value: Value
  declaration: Declaration
  /** Its place among all declarations of the page. */
  order: number
}

export class Settings {
  /** By longhand, with a `!` after an important one. The last of a list wins, and the others are its fallbacks. */
  readonly byProperty = new Map<string, Setting[]>()
  /** The prefixed properties that were left out, since they only serve other browsers. */
  prefixes?: Set<string>

  add(written: Declaration, order: number, longhands: readonly [string, Value][]): void {
    if (isObsolete(written.property)) return void (this.prefixes ??= new Set()).add(written.property)
    for (const [property, value] of longhands) {
      const key = written.important ? `${property}!` : property
      const setting = { property, value, declaration: written, order }
      if (!this.byProperty.get(key)?.push(setting)) this.byProperty.set(key, [setting])
    }
  }

  /** To be called after the last `add`. */
  settle(values: Values): void {
    for (const [key, list] of this.byProperty) {
      if (list.length > 1) this.byProperty.set(key, withoutOverridden(list, values))
    }
    for (const [key, list] of this.byProperty) {
      const last = list.at(-1)!
      if (!isPrefixed(key) || !this.hasStandardTwin(last, values)) continue
      this.byProperty.delete(key)
      ;(this.prefixes ??= new Set()).add(last.property)
    }
    // Tailwind 3 drops a declaration that an important one of the same rule always beats.
    for (const [key, list] of this.byProperty)
      if (key.endsWith('!') && values.isValid(list.at(-1)!.value)) this.byProperty.delete(key.slice(0, -1))
  }

  private hasStandardTwin({ property, value, declaration, order }: Setting, values: Values): boolean {
    const { name, works } = unprefixedProperty(property)
    // With `display: -webkit-box`, as in `line-clamp-2`, the old properties are the ones that count.
    if (
      !works ||
      (/^-\w+-box-(?:orient|direction|pack|align)/.test(property) &&
        this.byProperty.get('display')?.at(-1)!.value.text.endsWith('-box'))
    )
      return false
    return longhandsOf(name).every((longhand) => {
      const twin = this.byProperty.get(declaration.important ? `${longhand}!` : longhand)?.at(-1)
      if (!twin) return false
      if (twin.order > order && !NEEDED_PREFIXES.has(property)) return true
      return (
        twin.declaration.property === name &&
        values.areSame({ property: name, text: value.text }, { property: name, text: twin.declaration.value })
      )
    })
  }
}

/** Splits each declaration once, however often it is written. */
export class Splitter {
  private readonly known = new Map<string, [string, Value][]>()
  private readonly values: Values

  constructor(values: Values) {
    this.values = values
  }

  addTo(settings: Settings, written: Declaration, order: number): void {
    const declaration = withoutAlias(written)
    const key = `${declaration.property}:${declaration.value}`
    if (!this.known.has(key))
      this.known.set(key, splitDeclaration(declaration.property, declaration.value, this.values.variables))
    settings.add(declaration, order, this.known.get(key)!)
  }
}

function withoutOverridden(list: Setting[], values: Values): Setting[] {
  const kept = [list.at(-1)!]
  for (const earlier of list.slice(0, -1).reverse()) {
    const { value } = earlier
    const unprefixed = { ...value, text: value.text.replace(VENDOR_PREFIX, '') }
    if (kept.some((later) => values.areSame(value, later.value) || values.areSame(unprefixed, later.value))) continue
    if (values.isValid(kept[0].value)) break
    kept.unshift(earlier)
  }
  return kept
}
