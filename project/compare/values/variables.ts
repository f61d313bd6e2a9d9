import { isColor } from './colors'
import { keywordOf, type Token, tokenize, variableOf } from './tokens'

export const LENGTH_UNIT =
  /^(?:px|r?em|r?ex|r?ch|r?lh|r?cap|r?ic|[sld]?v(?:[whib]|min|max)|cq(?:[whib]|min|max)|cm|mm|q|in|pt|pc)$/
export const GLOBAL_KEYWORD = /^(?:initial|inherit|unset|revert|revert-layer)$/i

/** What the stylesheets of both builds tell of their custom properties. One reading of a value then serves both. */
export class KnownVariables {
  private readonly values = new Map<string, Set<string>>()
  private readonly onRoot = new Set<string>()
  private readonly answers = new Map<string, boolean>()

  add(name: string, value: string, isOnRoot: boolean): void {
    this.values.set(name, (this.values.get(name) ?? new Set()).add(value))
    if (isOnRoot) this.onRoot.add(name)
  }

  /** Wherever it is set, it gets one word, number or colour. */
  isSingle(name: string): boolean {
    return this.always('single', name, (token) => {
      const other = variableOf(token)
      if (other) return this.isSingle(other) && this.onRoot.has(other)
      return (
        token.kind === 'number' ||
        token.kind === 'call' ||
        isColor(token) ||
        !GLOBAL_KEYWORD.test(keywordOf(token) || 'unset')
      )
    })
  }

  /** It has a single value on every element. */
  isEverywhere(name: string): boolean {
    return this.onRoot.has(name) && this.isSingle(name)
  }

  /** It has a length on every element, as `--spacing` does. */
  isLength(name: string): boolean {
    return (
      this.onRoot.has(name) &&
      this.always('length', name, (token) => token.kind === 'number' && LENGTH_UNIT.test(token.unit))
    )
  }

  /** Somewhere it may hold several terms, as `1px + 2px` does, which `calc()` reads with no brackets around them. */
  mayBeSum(name: string): boolean {
    const isSum = (value: string): boolean =>
      tokenize(value).some((token) => token.kind === 'sign' && '+-'.includes(token.text))
    return this.remember(`sum ${name}`, () => [...(this.values.get(name) ?? [])].some(isSum))
  }

  private always(question: string, name: string, test: (token: Token) => boolean): boolean {
    return this.remember(`${question} ${name}`, () => {
      const values = [...(this.values.get(name) ?? [])].map(tokenize)
      return values.length > 0 && values.every((tokens) => tokens.length === 1 && test(tokens[0]))
    })
  }

  private remember(key: string, answer: () => boolean): boolean {
    // Variables may refer to each other in a circle.
    if (!this.answers.has(key)) this.answers.set(key, false).set(key, answer())
    return this.answers.get(key)!
  }
}
