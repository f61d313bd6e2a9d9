// What Lightning CSS leaves alone where a value has a variable in it, or at all.
import type { Declaration, Root } from 'postcss'
import { splitWords } from '../../../core/css/split'
import type { Lacks } from './features'
import { guardOf, inCode, isInKeyframes, postcss, replaceInCode, withFallback } from '../tree'

const VIEWPORT_UNIT = inCode(/(?<=(?<![\w-])-?[\d.]+)[dsl](?=v(?:[hwib]|min|max)\b)/)
const INFINITY = inCode(/(?<=[(*/\s]-?)infinity\b/)
const SPACE = String.raw`in (?:srgb(?:-linear)?|(?:ok)?l(?:ab|ch)|hsl|hwb|xyz(?:-d\d\d)?|display-p3)(?: \w+ hue)?`
const GRADIENT_SPACE = new RegExp(String.raw`(?<!color-mix\(\s*)(^|[(,]\s*|\s)${SPACE}(\s*,\s*|\s+|$)`, 'g')
const GRADIENT_CONDITION = '(background-image: linear-gradient(in lab, red, red))'

export function lowerValues(root: Root, lacks: Lacks): void {
  const each = (test: RegExp, lower: (declaration: Declaration) => void): void => {
    const found: Declaration[] = []
    root.walkDecls((declaration) => void (test.test(declaration.value) && found.push(declaration)))
    found.forEach(lower)
  }
  if (lacks('logicalShorthands'))
    root.walkDecls(/^inset|-(?:inline|block)(?:-(?:width|style|color))?$/, expandShorthand)
  if (lacks('logicalScrollSides')) root.walkDecls(/^scroll-(?:margin|padding)-(?:inline|block)/, lowerScrollSides)
  if (lacks('logicalCorners')) root.walkDecls(/^border-(?:start|end)-(?:start|end)-radius$/, lowerCorner)
  if (lacks('infinity'))
    each(
      /infinity/i,
      (declaration) => (declaration.value = replaceInCode(declaration.value, INFINITY, () => '9999999')),
    )
  if (lacks('gradientSpaces')) each(/\bin [a-z]/, dropGradientSpace)
  if (lacks('viewportUnits')) {
    each(/\d[dsl]v/i, (declaration) => {
      const value = replaceInCode(declaration.value, VIEWPORT_UNIT, () => '')
      if (value !== declaration.value && !guardOf(declaration, /[dsl]v[hw]/))
        withFallback(declaration, value, '(height: 1dvh)')
    })
  }
  if (lacks('mediaRanges'))
    root.walkAtRules('media', (media) => void (media.params = withoutStrictRanges(media.params)))
}

function dropGradientSpace(declaration: Declaration): void {
  const { prop, value, parent } = declaration
  const isPosition = prop === '--tw-gradient-position'
  if (!(isPosition || value.includes('gradient(')) || guardOf(declaration, /gradient\(/)) return
  let lowered = value.replace(GRADIENT_SPACE, (_, before: string, after: string) => (before === ' ' ? after : before))
  // The stops follow it after a comma, so it cannot be empty.
  if (lowered === '') {
    const image =
      (parent!.nodes.find((node) => node.type === 'decl' && node.prop === 'background-image') as Declaration)?.value ??
      ''
    lowered = image.includes('radial') ? 'ellipse' : image.includes('conic') ? 'from 0deg' : 'to bottom'
  }
  if (lowered !== value) withFallback(declaration, lowered, GRADIENT_CONDITION)
}

const PHYSICAL: Record<string, string[]> = {
  '': ['top', 'right', 'bottom', 'left'],
  inline: ['left', 'right'],
  block: ['top', 'bottom'],
}

/** The logical longhands are far older than their shorthands, but for those of `inset`. */
function expandShorthand(declaration: Declaration): void {
  const [, stem, axis = '', side, aspect = ''] =
    /^(inset|margin|padding|border)(?:-(inline|block))?(?:-(start|end))?(-(?:width|style|color))?$/.exec(
      declaration.prop,
    ) ?? []
  if (!stem) return
  const words = stem === 'border' && !aspect ? [declaration.value] : splitWords(declaration.value)
  const sides = stem === 'inset' ? PHYSICAL[axis] : ['start', 'end'].map((end) => `${stem}-${axis}-${end}${aspect}`)
  const names = side ? [sides[Number(side === 'end')]] : sides
  const parts = names.map((prop, index) => ({ prop, value: words[index] ?? words[index - 2] ?? words[0] }))
  // Where the direction matters, browsers that know the property follow it.
  if (stem === 'inset' && axis === 'inline' && (side || words.length > 1)) addWhereUnknown(declaration, parts)
  else declaration.replaceWith(parts.map((part) => declaration.clone(part)))
}

/** Here the logical longhands are no older than their shorthands. */
function lowerScrollSides(declaration: Declaration): void {
  const [, box, axis, side] = declaration.prop.split('-')
  const words = splitWords(declaration.value)
  const sides = side ? [PHYSICAL[axis][Number(side === 'end')]] : PHYSICAL[axis]
  addWhereUnknown(
    declaration,
    sides.map((name, index) => ({ prop: `scroll-${box}-${name}`, value: words[index] ?? words[0] })),
  )
}

function lowerCorner(declaration: Declaration): void {
  const [, block, inline] = declaration.prop.split('-')
  const prop = `border-${block === 'start' ? 'top' : 'bottom'}-${inline === 'start' ? 'left' : 'right'}-radius`
  addWhereUnknown(declaration, [{ prop, value: declaration.value }])
}

/** As for text from left to right. */
function addWhereUnknown(declaration: Declaration, physical: { prop: string; value: string }[]): void {
  const rule = declaration.parent!
  if (rule.type !== 'rule' || isInKeyframes(rule)) return
  const copy = rule.clone({ nodes: [] }).append(physical.map((each) => declaration.clone(each)))
  rule.after(
    postcss()
      .atRule({ name: 'supports', params: `not (${declaration.prop}: 0)`, source: rule.source })
      .append(copy),
  )
}

/** Lightning CSS would write `(width < 40rem)` with a `not` that the same browsers lack. */
function withoutStrictRanges(query: string): string {
  const limit = (side: string, feature: string, length: string, sign: number): string => {
    const [, number, unit] = /^([\d.]+)(px|r?em)$/.exec(length) ?? []
    const moved = unit && `${+(Number(number) + sign * (unit === 'px' ? 0.02 : 0.001)).toFixed(4)}${unit}`
    return `(${side}-${feature}: ${moved ?? `calc(${length} ${sign < 0 ? '-' : '+'} 0.02px)`})`
  }
  return query
    .replace(
      /\(([^\s()<>]+)\s*(<=?|>=?)\s*(width|height)\s*(<=?|>=?)\s*([^\s()<>]+)\)/g,
      (_, from, first: string, feature, second, to) => {
        const turned = first.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'))
        return `(${feature} ${turned} ${from}) and (${feature} ${second} ${to})`
      },
    )
    .replace(/\((width|height)\s*([<>])(?!=)\s*((?:[^()]|\([^()]*\))+)\)/g, (_, feature, sign, length: string) =>
      sign === '<' ? limit('max', feature, length.trim(), -1) : limit('min', feature, length.trim(), 1),
    )
}
