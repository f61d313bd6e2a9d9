import { split } from '../css/split'
import { COLOR_KEYWORDS } from './color-keywords'
import { isWholeNumber } from './numbers'

export type DataType =
  | 'absolute-size'
  | 'angle'
  | 'bg-size'
  | 'color'
  | 'family-name'
  | 'generic-name'
  | 'image'
  | 'integer'
  | 'length'
  | 'line-width'
  | 'number'
  | 'percentage'
  | 'position'
  | 'ratio'
  | 'relative-size'
  | 'url'
  | 'vector'

type Test = (value: string) => boolean

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?`
const LENGTH_UNIT = 'cm|mm|Q|in|pc|pt|px|r?(?:em|ex|ch|lh|cap|ic)|(?:[sld]?v|cq)(?:w|h|i|b|min|max)'
const MATH_CALL = /(?:calc|min|max|clamp|mod|rem|sin|cos|tan|atan2|pow|sqrt|hypot|log|exp|round)\(/
const COLOR_CALL = /^(?:rgba?|hsla?|hwb|color|(?:ok)?(?:lab|lch)|light-dark|color-mix|--alpha)\(/i
const IMAGE_CALL = /^(?:element|image|image-set|cross-fade|(?:repeating-)?(?:linear|radial|conic)-gradient)\(/

function exactly(pattern: string): Test {
  const whole = new RegExp(`^(?:${pattern})$`)
  return (value) => whole.test(value)
}

/** The type of a calculation is not worked out, so it passes for any quantity. */
function quantity(pattern: string): Test {
  const matches = exactly(pattern)
  return (value) => matches(value) || MATH_CALL.test(value)
}

/** Variables say nothing about a list, so its other items decide, and there must be some. */
function listOf(separator: string, isItem: Test): Test {
  return (value) => {
    const items = split(value, separator).filter((item) => !item.startsWith('var('))
    return items.length > 0 && items.every(isItem)
  }
}

const isNumber = quantity(NUMBER)
const isPercentage = quantity(`${NUMBER}%`)
const isDimension = quantity(`${NUMBER}(?:${LENGTH_UNIT})`)
const isUrl = exactly(String.raw`url\(.*\)`)
const isSide = exactly('center|top|right|bottom|left')
const isWidthKeyword = exactly('thin|medium|thick')

export function isLength(value: string): boolean {
  return isDimension(value) || /^--spacing\(/i.test(value)
}

function isDistance(value: string): boolean {
  return isLength(value) || isPercentage(value)
}

function isBackgroundSize(value: string): boolean {
  const layers = split(value, ',').map((layer) => split(layer, ' '))
  const isSize = (words: string[]): boolean =>
    (words.length === 1 && (words[0] === 'cover' || words[0] === 'contain')) ||
    words.every((word) => word === 'auto' || isDistance(word))
  return layers.every((words) => words.length <= 2) && layers.some(isSize)
}

const TESTS: Record<DataType, Test> = {
  'absolute-size': exactly('(?:xx?-)?small|medium|(?:x{1,3}-)?large'),
  angle: exactly(`${NUMBER}(?:deg|rad|grad|turn)`),
  'bg-size': isBackgroundSize,
  color: (value) => value[0] === '#' || COLOR_CALL.test(value) || COLOR_KEYWORDS.has(value.toLowerCase()),
  'family-name': listOf(',', (name) => !/^\d/.test(name)),
  'generic-name': exactly(
    '(?:ui-)?(?:serif|sans-serif|monospace)|cursive|fantasy|system-ui|ui-rounded|math|emoji|fangsong',
  ),
  image: listOf(',', (layer) => isUrl(layer) || IMAGE_CALL.test(layer)),
  integer: isWholeNumber,
  length: isLength,
  'line-width': (value) => split(value, ' ').every((word) => isLength(word) || isNumber(word) || isWidthKeyword(word)),
  number: isNumber,
  percentage: isPercentage,
  position: listOf(' ', (word) => isSide(word) || isDistance(word)),
  ratio: quantity(String.raw`${NUMBER}\s*/\s*${NUMBER}`),
  'relative-size': exactly('larger|smaller'),
  url: isUrl,
  vector: exactly(`${NUMBER} +${NUMBER} +${NUMBER}`),
}

export function isDataType(name: string): name is DataType {
  return Object.hasOwn(TESTS, name)
}

/** The first of `types` that `value` has. A value that starts with a variable has none. */
export function inferDataType(value: string, types: readonly DataType[]): DataType | undefined {
  return value.startsWith('var(') ? undefined : types.find((type) => TESTS[type](value))
}
