// Takes shorthands apart, since minifiers put them together. One that is not surely valid stays whole.
import { variablesIn } from '../../../core/css/variables'
import { isColor } from './colors'
import { isPrefixedTwin } from './functions'
import { initialValueOf } from './initial'
import { longhandsOf, partsOf } from './longhands'
import { isSign, keywordOf, sourceOf, splitAt, type Token, tokenize, variableOf } from './tokens'
import type { Value } from './values'
import { GLOBAL_KEYWORD, type KnownVariables, LENGTH_UNIT } from './variables'

type Test = (token: Token) => boolean
/** The value of each part, in the order of `partsOf`. A part that is left out has its initial value. */
type Parts = (string | undefined)[]
type Splitter = (tokens: Token[], parts: readonly string[]) => Parts | undefined

const words = (list: string): Test => {
  const pattern = new RegExp(`^(?:${list})$`)
  return (token) => pattern.test(keywordOf(token))
}
const calls =
  (pattern: RegExp): Test =>
  (token) =>
    token.kind === 'call' && pattern.test(token.name)
const either =
  (...tests: Test[]): Test =>
  (token) =>
    tests.some((test) => test(token))
const isMath = calls(/^(?:calc|min|max|clamp|env)$/)
const isOffset: Test = (token) =>
  isMath(token) ||
  (token.kind === 'number' && (token.unit ? token.unit === '%' || LENGTH_UNIT.test(token.unit) : token.amount === 0))
const isSize: Test = (token) => isOffset(token) && !(token.kind === 'number' && token.amount < 0)
const isCount: Test = (token) => token.kind === 'number' && !token.unit && token.amount >= 0
const isTime: Test = (token) => token.kind === 'number' && /^m?s$/.test(token.unit)
const isDuration: Test = (token) => isTime(token) && !token.source.startsWith('-')
const isName: Test = (token) => token.kind === 'word' && !GLOBAL_KEYWORD.test(token.text)
const isImage = either((token) => token.kind === 'url', calls(/^(?:repeating-)?\w+-gradient$|^image-set$/))
const isEasing = either(
  words('linear|ease(?:-in)?(?:-out)?|step-start|step-end'),
  calls(/^(?:cubic-bezier|steps|linear)$/),
)
const isLineWidth = either((token) => isSize(token) && !token.source.endsWith('%'), words('thin|medium|thick'))
const isLineStyle = words('none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset')
const isBox = words('(?:border|padding|content)-box')
const isPosition = either(isOffset, words('left|right|top|bottom|center'))
const isAuto = words('auto')
const isVariable: Test = (token) => variableOf(token) !== undefined

/** `margin` and `gap`: a value that is left out repeats the one across from it, or the first. */
const repeating =
  (test: Test): Splitter =>
  (tokens, parts) => {
    if (tokens.length === 0 || tokens.length > parts.length || !tokens.every(either(test, isVariable))) return undefined
    return parts.map((_, index) => (tokens[index] ?? tokens[index - 2] ?? tokens[0]).source)
  }

/** Each token goes to the first free part that takes it. A variable goes to the one part that is left. */
const inAnyOrder =
  (...tests: Test[]): Splitter =>
  (tokens) => {
    const found: Parts = tests.map(() => undefined)
    for (const token of tokens.toSorted((a, b) => Number(isVariable(a)) - Number(isVariable(b)))) {
      const isLast =
        isVariable(token) && tokens.length === tests.length && found.filter(Boolean).length === tests.length - 1
      const index = tests.findIndex((test, at) => found[at] === undefined && (isLast || test(token)))
      if (index < 0) return undefined
      found[index] = token.source
    }
    return tokens.length > 0 ? found : undefined
  }

/** A list with commas, as for several transitions. The parts from `listed` on hold one value, from the last item. */
const layered =
  (split: Splitter, listed: number): Splitter =>
  (tokens, parts) => {
    const items = splitAt(tokens, ',')
    const texts = items.map(sourceOf)
    const layers = items
      .filter((_, index) => texts.length === 1 || !isPrefixedTwin(texts[index], texts))
      .map((layer) => split(layer, parts))
    if (layers.length === 0) return undefined
    if (layers.some((layer, index) => !layer || (index < layers.length - 1 && layer.slice(listed).some(Boolean))))
      return undefined
    return parts.map((part, index) =>
      index < listed ? layers.map((layer) => layer![index] ?? initialValueOf(part)).join(',') : layers.at(-1)![index],
    )
  }

/** Takes out of `tokens` the first run of up to `most` that pass `test`. */
function takeRun(tokens: Token[], test: Test, most: number, start = tokens.findIndex(test)): string | undefined {
  let end = start
  while (start >= 0 && end < tokens.length && end - start < most && test(tokens[end])) end++
  return end > start ? sourceOf(tokens.splice(start, end - start)) : undefined
}

const splitBackground: Splitter = ([...tokens]) => {
  const slash = tokens.findIndex((token) => isSign(token, '/'))
  const size =
    slash > 0 && isPosition(tokens[slash - 1])
      ? takeRun(tokens, either(isSize, words('auto|cover|contain')), 2, slash + 1)
      : undefined
  if (size) tokens.splice(slash, 1)
  const image = takeRun(tokens, either(isImage, words('none')), 1)
  const position = takeRun(tokens, isPosition, 4)
  const repeat = takeRun(tokens, words('repeat(?:-[xy])?|no-repeat|space|round'), 2)
  const attachment = takeRun(tokens, words('scroll|fixed|local'), 1)
  const origin = takeRun(tokens, isBox, 1)
  const parts = [
    image,
    position,
    size,
    repeat,
    attachment,
    origin,
    takeRun(tokens, isBox, 1) ?? origin,
    takeRun(tokens, isColor, 1),
  ]
  return tokens.length === 0 && parts.some(Boolean) ? parts : undefined
}

/** The forms that it shares with `background`. */
const splitMask: Splitter = (tokens, parts) => {
  const found = splitBackground(tokens, parts)
  const [image, position, size, repeat, attachment, origin, clip, color] = found ?? []
  return !found || attachment || color ? undefined : [image, position, size, repeat, origin, clip]
}

const splitRadius: Splitter = (tokens, parts) => {
  const [across, down = across, extra] = splitAt(tokens, '/').map((half) => repeating(isSize)(half, parts) ?? [])
  if (extra || across.length === 0 || down.length === 0) return undefined
  return across.map((radius, index) => (radius === down[index] ? radius : `${radius} ${down[index]}`))
}

const splitFlex: Splitter = ([...tokens]) => {
  if (tokens.length === 1 && keywordOf(tokens[0]) === 'none') return ['0', '0', 'auto']
  const [grow, shrink] = takeRun(tokens, isCount, 2)?.split(' ') ?? []
  const basis = takeRun(
    tokens,
    either((token) => isSize(token) && (!isMath(token) || !!shrink), words('auto|content')),
    1,
  )
  return tokens.length === 0 && (grow ?? basis) ? [grow ?? '1', shrink ?? '1', basis ?? '0%'] : undefined
}

const splitFont: Splitter = (tokens) => {
  const at = tokens.findIndex((token) => isSize(token) && !isCount(token))
  const isWeight = either(words('bold|bolder|lighter'), isCount)
  const before = tokens.slice(0, at).filter((token) => keywordOf(token) !== 'normal')
  const start = before.length > 0 ? inAnyOrder(words('italic|oblique'), () => false, isWeight)(before, []) : []
  const height = isSign(tokens[at + 1], '/') ? tokens[at + 2] : undefined
  const family = tokens.slice(at + (height ? 3 : 1))
  const isFamily =
    family.length > 0 && family.every((token) => isName(token) || token.kind === 'string' || isSign(token, ','))
  if (at < 0 || !start || !isFamily) return undefined
  return [start[0], undefined, start[2], undefined, tokens[at].source, height?.source, sourceOf(family)]
}

const splitDecoration: Splitter = ([...tokens]) => {
  const line = takeRun(tokens, words('underline|overline|line-through'), 3) ?? takeRun(tokens, words('none'), 1)
  const rest = inAnyOrder(
    words('solid|double|dotted|dashed|wavy'),
    isColor,
    either(isSize, words('auto|from-font')),
  )(tokens, [])
  return rest ? [line, ...rest] : line && tokens.length === 0 ? [line] : undefined
}

/** A line's name, where the line across is left out, stands for both. */
const splitGridLines: Splitter = (tokens, parts) => {
  const lines = splitAt(tokens, '/')
  const isLine = (line: Token[]): boolean =>
    line.length > 0 &&
    line.length < 3 &&
    line.every((token) => isName(token) || (token.kind === 'number' && !token.unit && token.amount !== 0))
  if (lines.length > parts.length || !lines.every(isLine)) return undefined
  for (let index = lines.length; index < parts.length; index++) {
    const across = lines[Math.max(0, index - parts.length / 2)]
    lines.push(across.length === 1 && isName(across[0]) ? across : tokenize('auto'))
  }
  return lines.map(sourceOf)
}

const splitListStyle: Splitter = (tokens, parts) => {
  const isNone = words('none')
  const found = inAnyOrder(
    words('inside|outside'),
    isImage,
    isName,
  )(
    tokens.filter((token) => !isNone(token)),
    parts,
  )
  if (!tokens.some(isNone)) return found
  return tokens.every(isNone) ? [undefined, 'none', 'none'] : found && [found[0], found[1], found[2] ?? 'none']
}

const splitContainer: Splitter = (tokens) => {
  const [names, type = [], extra] = splitAt(tokens, '/')
  const isValid = !extra && names.length > 0 && names.every(isName) && type.every(words('normal|size|inline-size'))
  return isValid ? [sourceOf(names), sourceOf(type) || undefined] : undefined
}

const ALIGNMENT = 'normal|start|end|flex-start|flex-end|center|stretch'
const SPLITTERS: [RegExp, Splitter][] = [
  [/^(?:margin|inset)\b/, repeating(either(isOffset, isAuto))],
  [/^padding\b/, repeating(isSize)],
  [/^scroll-(?:margin|padding)\b/, repeating((token) => isSize(token) && !token.source.endsWith('%'))],
  [/^gap$/, repeating(either(isSize, words('normal')))],
  [/^overflow$/, repeating(words('visible|hidden|clip|scroll|auto'))],
  [/^overscroll-behavior$/, repeating(words('auto|contain|none'))],
  [/^place-content$/, repeating(words(`${ALIGNMENT}|space-(?:between|around|evenly)`))],
  [/^place-items$/, repeating(words(`${ALIGNMENT}|baseline`))],
  [/^place-self$/, repeating(words(`${ALIGNMENT}|baseline|auto`))],
  [/^border-radius$/, splitRadius],
  [/^border-.*width$/, repeating(isLineWidth)],
  [/^border-.*style$/, repeating(isLineStyle)],
  [/^border-.*color$/, repeating(isColor)],
  [/^border(?!-image)|^column-rule$/, inAnyOrder(isLineWidth, isLineStyle, isColor)],
  [/^outline$/, inAnyOrder(isLineWidth, either(isLineStyle, isAuto), isColor)],
  [/^flex$/, splitFlex],
  [/^flex-flow$/, inAnyOrder(words('(?:row|column)(?:-reverse)?'), words('nowrap|wrap|wrap-reverse'))],
  [/^font$/, splitFont],
  [/^text-decoration$/, splitDecoration],
  [/^list-style$/, splitListStyle],
  [/^container$/, splitContainer],
  [/^grid-(?:row|column|area)$/, splitGridLines],
  [/^background$/, layered(splitBackground, 7)],
  [/^mask$/, layered(splitMask, 8)],
  [/^columns$/, inAnyOrder((token) => isSize(token) && !isCount(token), isCount)],
  [/^transition$/, layered(inAnyOrder(isDuration, isEasing, isTime, words('allow-discrete|normal'), isName), 5)],
  [
    /^animation$/,
    layered(
      inAnyOrder(
        isDuration,
        isEasing,
        isTime,
        either(isCount, words('infinite')),
        words('normal|reverse|alternate(?:-reverse)?'),
        words('none|forwards|backwards|both'),
        words('running|paused'),
        isName,
      ),
      8,
    ),
  ],
]

/** Each longhand that a declaration sets, with its value. */
export function splitDeclaration(property: string, text: string, variables: KnownVariables): [string, Value][] {
  const parts = partsOf(property)
  if (!parts) return [[property, { property, text }]]
  if (GLOBAL_KEYWORD.test(text)) {
    const initial = text === 'initial' && initialValueOf(property)
    return initial
      ? splitDeclaration(property, initial, variables)
      : parts.flatMap((part) => splitDeclaration(part, text, variables))
  }
  const tokens = tokenize(text)
  const split =
    canSplit(tokens, text, variables) && SPLITTERS.find(([pattern]) => pattern.test(property))?.[1](tokens, parts)
  if (!split) return longhandsOf(property).map((longhand) => [longhand, { property, text }])
  return parts.flatMap((part, index) =>
    splitDeclaration(part, split[index] ?? initialValueOf(part) ?? 'initial', variables),
  )
}

/** A variable may hold several values. And where it has none, it takes the other parts down with it. */
function canSplit(tokens: Token[], text: string, variables: KnownVariables): boolean {
  if (tokens.every(({ source }) => source === tokens[0].source))
    return tokens.every((token) => !isVariable(token) || variables.isSingle(variableOf(token)!))
  return variablesIn(text).every((name) => variables.isEverywhere(name))
}
