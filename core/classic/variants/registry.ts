import { decodeArbitrary } from '../../candidate/arbitrary'
import { splitClassName } from '../../candidate/split'
import type { VariantCallback, VariantMatcher } from '../../config/api/target'
import { isFormat } from '../../config/dark-mode'
import type { Node } from '../../css/ast'
import { isContained } from '../../css/contained'
import { split } from '../../css/split'
import type { ListedVariant } from '../../design/listing'
import type { Rank } from '../order'
import { headersOf } from './formats'

/** One alternative of a variant. Each has its own place in the order. */
export interface Branch {
  rank: Rank
  run: VariantCallback
}

interface Matcher extends Omit<VariantMatcher, 'callbackFor'> {
  formats(value: unknown, modifier: string | null): string[] | VariantCallback
  isOfPlugin?: boolean
}

type Resolver = (modifier: string | null) => Branch[]

const ARBITRARY_POSITION = Number.MAX_SAFE_INTEGER

/** The variants in their order. One that is defined again moves to the end. */
export class Variants {
  private readonly named = new Map<string, Resolver>()
  private readonly functional = new Map<string, (value: string, modifier: string | null) => Branch[]>()
  private readonly sorts = new WeakMap<object, Rank['sort']>()
  private readonly resolved = new Map<string, Branch[]>()
  /** For editors: each name, with its values if it takes one. */
  private readonly listed = new Map<string, string[] | undefined>()
  private count = 0

  /** A string is a format: `&:hover`, `@media print`, or `@media print { &:hover }`. */
  add(name: string, ...alternatives: (string | VariantCallback)[]): void {
    const branches = alternatives.map((run) => ({
      rank: { position: this.count++ },
      run: typeof run === 'string' ? constant([run]) : run,
    }))
    this.named.set(name, () => branches)
    this.listed.set(name, this.listed.get(name))
  }

  /** `name-key` for each of the values, then `name-[value]`. With an empty name, the keys stand alone. */
  addMatcher({ name, values, formats, sort, isOfPlugin }: Matcher): void {
    const keys = Object.keys(values).filter((key) => key !== 'DEFAULT')
    if (name !== '') this.listed.set(name, keys)
    else for (const key of keys) this.listed.set(key, undefined)
    const afterValues = sort && isOfPlugin ? this.count + keys.length + 0.5 : undefined
    if (sort && !this.sorts.has(sort)) this.sorts.set(sort, (a, b) => sort(a as never, b as never))
    const at = (position: number, value: unknown, modifier: string | null): Branch[] => {
      const given = formats(value, modifier)
      const rank = { position, value, modifier, afterValues, sort: sort && this.sorts.get(sort) }
      if (typeof given === 'function') return [{ rank, run: given }]
      const found = given.filter(isFormat)
      return found.length > 0 ? [{ rank, run: constant(found) }] : []
    }
    const stem = name === '@' || name === '' ? name : `${name}-`
    for (const [key, value] of Object.entries(values))
      if (key !== 'DEFAULT') this.named.set(stem + key, at.bind(null, this.count++, value))
    const position = this.count++
    if (name === '') return
    this.functional.set(stem, at.bind(null, position))
    if (Object.hasOwn(values, 'DEFAULT')) this.named.set(name, at.bind(null, position, values.DEFAULT))
  }

  /** Makes a variant change a class's declarations too. */
  adjustRules(name: string, adjust: (nodes: readonly Node[]) => readonly Node[]): void {
    const resolve = this.named.get(name)!
    this.named.set(name, (modifier) =>
      resolve(modifier).map(({ rank, run }) => ({ rank, run: (nodes) => run(adjust(nodes)) })),
    )
  }

  /** Empty for what is not a variant. */
  resolve(text: string): readonly Branch[] {
    let branches = this.resolved.get(text)
    if (!branches && (branches = this.parse(text)).length > 0) this.resolved.set(text, branches)
    return branches
  }

  names(): Iterable<string> {
    return this.named.keys()
  }

  list(): ListedVariant[] {
    return Array.from(this.listed, ([name, values]) => ({ name, values }))
  }

  private parse(text: string): Branch[] {
    const parts = splitClassName(text, '/')
    // A name may hold slashes itself, as `ratio-16/9` does.
    const last = parts.findLastIndex((_, index) => index === 0 || this.named.has(parts.slice(0, index + 1).join('/')))
    const name = parts.slice(0, last + 1).join('/')
    const modifier = last + 1 < parts.length ? parts.slice(last + 1).join('/') : null
    const named = this.named.get(name)
    if (named) return named(modifier)
    const bracket = name.indexOf('[')
    const inner = name.slice(bracket + 1, -1)
    if (bracket < 0 || !name.endsWith(']') || inner === '' || !isContained(inner, ';')) return []
    if (bracket > 0) return this.functional.get(name.slice(0, bracket))?.(inner, modifier) ?? []

    const format = decodeArbitrary(inner)
    if (split(format, ',').length > 1 || !headersOf(format).every(isFormat)) return []
    return [{ rank: { position: ARBITRARY_POSITION, text: name }, run: constant([format]) }]
  }
}

function constant(formats: string[]): VariantCallback {
  return (rules) => ({ rules, formats })
}
