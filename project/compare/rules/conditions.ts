// The at-rules around a rule, as the set of tests that must all hold.
import { splitSelectors } from '../../../core/css/selector'
import { isSign, keywordOf, sourceOf, splitAt, type Token, tokenize } from '../values/tokens'
import type { Values } from '../values/values'
import { fromScope } from './blocks'
import { readSelector } from './targets'

/** What every current browser has, and what tools guard when they add a fallback for older ones. */
const SUPPORTED =
  /^\(\s*(?:color\s*:\s*(?:(?:ok)?l(?:ab|ch)\([\d\s.%]+\)|color\(display-p3[\d\s.]+\)|rgb\(from red r g b\)|color-mix\(in \w+, ?red, ?red\))|background-image\s*:\s*linear-gradient\(in \w+, ?red, ?red\))\s*\)$/
const MIRRORED: Record<string, string> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '=': '=' }
const OPPOSITE: Record<string, string> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' }
const RANGE = /^(media (?:width|height)) ([<>]=?) ([\d.]+)([a-z]*)$/

/** Whether a test is Tailwind 4's, for the Safari and the Firefox that lack `@property`. */
export function isForOldBrowsers(test: string): boolean {
  return /^supports \( \( -moz-orient : inline and not\(.* or \( -webkit-hyphens : none and not\( margin-trim : \w+ \) \) \)$/.test(
    test,
  )
}

export function testsOf(name: string, params: string, values: Values): string[] {
  const tokens = tokenize(params)
  if (name === 'supports')
    return SUPPORTED.test(params)
      ? []
      : allOf(tokens, (inner) => supportTest(inner, values)).map((test) => `supports ${test}`)
  if (name === 'scope') return [`scope ${tokens.map(scopePart).join(' ')}`]
  if (name !== 'media' && name !== 'container') return [`${name} ${values.normal('--params', params)}`]
  const feature = (inner: Token[]): string[] => featureTests(inner, name, values)
  // Two tests of containers may be answered by different ones, so they are not taken apart.
  if (name === 'container') {
    const hasName = tokens[0]?.kind === 'word' && keywordOf(tokens[0]) !== 'not'
    return [
      `container ${hasName ? tokens[0].source : ''} ${oneTest(allOf(tokens.slice(Number(hasName)), feature), 'and')}`,
    ]
  }
  const queries = splitAt(tokens, ',').map((query) => {
    const words = query.filter((token, index) => index > 0 || keywordOf(token) !== 'only')
    return allOf(words, feature).filter((test) => test !== 'all')
  })
  const tests =
    queries.length === 1
      ? queries[0]
      : [
          oneTest(
            queries.map((query) => oneTest(query, 'and')),
            'or',
          ),
        ]
  return tests.map((test) => `media ${test}`)
}

/** Whether the two can never hold at once. */
export function exclude(a: readonly string[], b: readonly string[]): boolean {
  const rulesOut = (first: string, second: string): boolean => {
    if (first === 'media print' && second === 'media screen') return true
    if (first.replace(/^(media|supports) (.*)/, '$1 not( $2 )') === second && first !== second) return true
    const [above, below] = [RANGE.exec(first), RANGE.exec(second)]
    if (
      !above ||
      !below ||
      above[1] !== below[1] ||
      above[4] !== below[4] ||
      above[2][0] !== '>' ||
      below[2][0] !== '<'
    )
      return false
    return Number(above[3]) > Number(below[3]) || (above[3] === below[3] && above[2] + below[2] !== '>=<=')
  }
  return a.some((first) => b.some((second) => rulesOut(first, second) || rulesOut(second, first)))
}

/** Reads `not`, `and` and `or`. `leaf` reads the inside of a bracket that holds none of them. */
function allOf(tokens: Token[], leaf: (inner: Token[]) => string[]): string[] {
  if (keywordOf(tokens[0]) === 'not')
    return [negated(allOf(tokens.slice(1), leaf).filter((test, _, all) => test !== 'all' || all.length === 1))]
  const joiners = new Set(tokens.filter((_, index) => index % 2 === 1).map(keywordOf))
  const operands = tokens.filter((_, index) => index % 2 === 0)
  const testsIn = (token: Token): string[] => {
    if (token.kind !== 'call') return [keywordOf(token) || token.source]
    if (token.name) return leaf([token])
    const [first] = token.tokens
    return keywordOf(first) === 'not' || (first?.kind === 'call' && !first.name)
      ? allOf(token.tokens, leaf)
      : leaf(token.tokens)
  }
  const notAt = tokens.findIndex((token) => keywordOf(token) === 'not')
  if (notAt === 2 && keywordOf(tokens[1]) === 'and') return [...testsIn(tokens[0]), ...allOf(tokens.slice(2), leaf)]
  if (joiners.size === 1 && joiners.has('or'))
    return [
      oneTest(
        operands.map((token) => oneTest(testsIn(token), 'and')),
        'or',
      ),
    ]
  return joiners.size === Number(joiners.has('and')) ? operands.flatMap(testsIn) : [sourceOf(tokens)]
}

function oneTest(tests: string[], joiner: string): string {
  const isPrefixedTwin = (test: string): boolean =>
    joiner === 'or' && /-(?:webkit|moz|ms|o)-/.test(test) && tests.includes(test.replace(/-(?:webkit|moz|ms|o)-/g, ''))
  const distinct = [...new Set(tests.filter((test) => !isPrefixedTwin(test)))].sort()
  return distinct.length === 1 ? distinct[0] : `( ${distinct.join(` ${joiner} `)} )`
}

function negated(tests: string[]): string {
  const test = oneTest(tests, 'and')
  const [, feature, sign, value] = /^((?:width|height|inline-size)) ([<>]=?) (\S+)$/.exec(test) ?? []
  return feature ? `${feature} ${OPPOSITE[sign]} ${value}` : `not( ${test} )`
}

/** `min-width: 40rem`, `width >= 40rem` and `40rem <= width` all give the second. */
function featureTests(tokens: Token[], atRule: string, values: Values): string[] {
  const normal = (text: string): string => {
    const value = values.normal('feature', text).replace(/ \/ 1$/, '')
    // In a media query both units stand for the browser's own font size.
    return atRule === 'media' ? value.replace(/(?<=\d)rem\b/g, 'em') : value
  }
  if (isSign(tokens[1], ':')) {
    const value = sourceOf(tokens.slice(2))
    const ratio = /^(?:-webkit-(min|max)-|(min|max)--moz-|-o-(min|max)-)device-pixel-ratio$/.exec(keywordOf(tokens[0]))
    const [, bound, name] = ratio
      ? ['', ratio[1] ?? ratio[2] ?? ratio[3], 'resolution']
      : /^(?:(min|max)-)?(.*)/.exec(keywordOf(tokens[0]))!
    return [
      `${name} ${bound ? (bound === 'min' ? '>=' : '<=') : '='} ${normal(ratio ? `calc(1dppx * ${value})` : value)}`,
    ]
  }
  if (tokens.length === 1) return [values.normal('--feature', tokens[0].source)]
  const parts = sourceOf(tokens)
    .replace(/([<>]) =/g, '$1=')
    .split(/ ([<>]=?|=) /)
  if (parts.length === 1) return parts
  if (parts.length === 3 && tokens[0].kind === 'word')
    return [`${keywordOf(tokens[0])} ${parts[1]} ${normal(parts[2])}`]
  const name = parts[2].toLowerCase()
  return [
    `${name} ${MIRRORED[parts[1]]} ${normal(parts[0])}`,
    ...(parts[3] ? [`${name} ${parts[3]} ${normal(parts[4])}`] : []),
  ]
}

function supportTest(tokens: Token[], values: Values): string[] {
  if (!isSign(tokens[1], ':')) return [tokens.map(({ source }) => source.replace(/\s+/g, ' ')).join(' ')]
  // The spelling of a value is what is asked about, so a colour must not be converted.
  const value = sourceOf(tokens.slice(2))
  return [
    `${keywordOf(tokens[0])} : ${/^[\w\s.%-]*$/.test(value) ? values.normal('--supports', value) : value.replace(/\s+|(?<![\d.])0(?=\.)/g, '')}`,
  ]
}

function scopePart(token: Token): string {
  if (token.kind !== 'call') return token.source
  const selectors = splitSelectors(token.source.slice(token.name.length + 1, -1))
  const matches = selectors.flatMap((selector) => readSelector(fromScope(selector)).targets.map(({ match }) => match))
  return `${token.name} ( ${[...new Set(matches)].sort().join(',')} )`.trim()
}
