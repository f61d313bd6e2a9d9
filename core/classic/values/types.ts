import { split } from '../../css/split'
import { inferDataType } from '../../candidate/data-types'
import { isColor } from '../../config/tailwind3/color'
import { isShadow } from './shadow'

type Test = (value: string) => boolean

const CALCULATION = /^(?:min|max|clamp|calc)\(.*\)/
const LENGTH =
  /^[+-]?(?:\d*\.)?\d+(?:[eE][+-]?\d+)?(?:cm|mm|Q|in|pc|pt|px|r?em|ex|ch|r?lh|v(?:w|h|min|max|b|i)|[sld]v[wh]|cq(?:w|h|i|b|min|max))$/

const isNumber: Test = (value) => !Number.isNaN(Number(value.replaceAll(' ', '_'))) || CALCULATION.test(value)
const isPercentage: Test = (value) => (value.endsWith('%') && isNumber(value.slice(0, -1))) || CALCULATION.test(value)
const isLength: Test = (value) => value === '0' || LENGTH.test(value) || CALCULATION.test(value)
const isDistance: Test = (value) => isLength(value) || isPercentage(value)

/** Variables say nothing about a list, so its other items decide, and there must be some. */
function listOf(separator: string, isItem: Test): Test {
  return (value) => {
    const items = split(value, separator)
      .map((item) => item.trim())
      .filter((item) => !item.startsWith('var('))
    return items.length > 0 && items.every(isItem)
  }
}

function isSize(layer: string): boolean {
  const words = split(layer, ' ').filter(Boolean)
  if (words.length === 1 && /^(?:cover|contain)$/.test(words[0])) return true
  return words.length > 0 && words.length <= 2 && words.every((word) => word === 'auto' || isDistance(word))
}

const sharedTypes = (['absolute-size', 'relative-size', 'generic-name'] as const).map((type): [string, Test] => [
  type,
  (value) => inferDataType(value, [type]) !== undefined,
])

/** How Tailwind 3 tells the type of an arbitrary value. `lookup` stands for named values alone. */
export const DATA_TYPES: ReadonlyMap<string, Test> = new Map<string, Test>([
  ...sharedTypes,
  ['any', () => true],
  ['color', listOf(' ', isColor)],
  ['family-name', listOf(',', (name) => !/^\d/.test(name) && (!name.includes(' ') || /(['"])[^"']+\1/.test(name)))],
  ['image', listOf(',', (layer) => inferDataType(layer, ['image']) !== undefined)],
  ['length', isLength],
  ['line-width', (value) => /^(?:thin|medium|thick)$/.test(value)],
  ['lookup', () => false],
  ['number', isNumber],
  ['percentage', isPercentage],
  ['position', listOf(' ', (word) => /^(?:center|top|right|bottom|left)$/.test(word) || isDistance(word))],
  ['shadow', isShadow],
  ['size', (value) => split(value, ',').every(isSize)],
  ['url', (value) => value.startsWith('url(')],
])
