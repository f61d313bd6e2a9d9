// `calc()` as a sum of products, so that the order of its terms and its brackets do not count.
import { isSign, keywordOf, type Token } from './tokens'

/** A number times its factors: units, and things such as `var()` that cannot be worked out. */
export interface Term {
  amount: number
  factors: string[]
}

const MOST_TERMS = 64
/** Infinity is what a browser, and Lightning CSS, clamp it to. */
const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
  ['infinity', 3.40282e38],
  ['-infinity', -3.40282e38],
])

/** Nothing, if the tokens are no sum. `termOf` reads a number, or a call that is no bracket. */
export function sumOf(tokens: readonly Token[], termOf: (token: Token) => Term): Term[] | undefined {
  const terms: Term[] = []
  let product: Term[] = [{ amount: 1, factors: [] }]
  if (tokens.length % 2 === 0) return undefined
  for (let index = 0; index < tokens.length; index += 2) {
    const operator = tokens[index - 1]
    let operand = operandOf(tokens[index], termOf)
    if (!operand) return undefined
    if (isSign(operator, '+') || isSign(operator, '-')) {
      terms.push(...product)
      product = [{ amount: isSign(operator, '-') ? -1 : 1, factors: [] }]
    } else if (isSign(operator, '/')) operand = [inverseOf(operand)]
    else if (operator && !isSign(operator, '*')) return undefined
    if (product.length * operand.length > MOST_TERMS) return undefined
    product = product.flatMap((left) =>
      operand.map((right) => ({ amount: left.amount * right.amount, factors: [...left.factors, ...right.factors] })),
    )
  }
  return collect([...terms, ...product])
}

export function printSum(terms: readonly Term[]): string {
  return terms
    .map(({ amount, factors }) => (amount === 1 && factors.length > 0 ? factors : [amount, ...factors]).join(' * '))
    .join(' + ')
}

function operandOf(token: Token, termOf: (token: Token) => Term): Term[] | undefined {
  if (token.kind === 'call' && /^(?:(?:-webkit-|-moz-)?calc)?$/.test(token.name)) return sumOf(token.tokens, termOf)
  const constant = CONSTANTS.get(keywordOf(token))
  if (constant) return [{ amount: constant, factors: [] }]
  return token.kind === 'number' || token.kind === 'call' || token.kind === 'word' ? [termOf(token)] : undefined
}

function inverseOf(terms: Term[]): Term {
  const [{ amount, factors }] = terms
  if (terms.length > 1 || amount === 0) return { amount: 1, factors: [`1/( ${printSum(terms)} )`] }
  return { amount: 1 / amount, factors: factors.map((factor) => `1/( ${factor} )`) }
}

export function collect(terms: readonly Term[]): Term[] {
  const alike = new Map<string, Term>()
  for (const { amount, factors } of terms) {
    const sorted = factors.toSorted()
    const key = sorted.join(' ')
    alike.set(key, { amount: amount + (alike.get(key)?.amount ?? 0), factors: sorted })
  }
  return [...alike.keys()].sort().map((key) => alike.get(key)!)
}
