import type { Candidate } from '../../candidate/types'
import type { Declaration } from '../../css/ast'
import type { ValueNode } from '../../css/value'
import type { Theme } from '../../design/theme'
import { resolveColor } from '../utilities/builders/meanings'

/** A lone `*` that stands for the class's value, as in `tab-size: *`. */
export interface Wildcard {
  /** The namespaces whose keys suit its place, but for `--color`. */
  namespaces: string[]
  takesColors: boolean
  takesNumbers: boolean
}

const MATH_FUNCTION =
  /^(?:calc|min|max|clamp|mod|rem|round|pow|sqrt|hypot|log|exp|abs|sign|a?(?:sin|cos|tan)|atan2|--spacing|)$/
const OPERATORS = new Set(['+', '-', '*', '/'])
const COLOR_PROPERTY = /(?:^|-)color$|^(?:fill|stroke)$/
const HOLDS_A_COLOR =
  /^--|^(?:background(?:-image)?|border(?:-(?:top|right|bottom|left|inline|block|start|end))*|outline|column-rule|text-decoration|filter)$|shadow$|stroke$/

/** By the name of a property or of the function around the `*`. A namespace of the very same name needs no row. */
const NAMESPACES: [RegExp, string][] = [
  [
    /^--|margin|padding|gap$|^inset|^(?:top|right|bottom|left)$|width$|height$|(?:inline|block)-size$|^flex-basis$|^translate|^text-indent$|^border-spacing$/,
    '--spacing',
  ],
  [/^(?:min-|max-)?(?:width|inline-size)$|^(?:flex-basis|columns|column-width)$/, '--container'],
  [/radius$/, '--radius'],
  [/^font-size$/, '--text'],
  [/^font-family$/, '--font'],
  [/^line-height$/, '--leading'],
  [/^letter-spacing$/, '--tracking'],
  [/^box-shadow$/, '--shadow'],
  [/timing-function$/, '--ease'],
  [/^animation$/, '--animate'],
  [/^aspect-ratio$/, '--aspect'],
]

function describe({ property, value }: Declaration, functionName: string, root: string): Wildcard {
  const own = [`--${root}`]
  // A factor of the spacing step is a plain number, whatever the property.
  if (functionName === '--spacing' || value.includes('var(--spacing) * *') || value.includes('* * var(--spacing)'))
    return { namespaces: own, takesColors: false, takesNumbers: true }
  const isMath = functionName !== property && MATH_FUNCTION.test(functionName)
  const names = isMath || functionName === property ? [property] : [functionName, property]
  const suited = names.flatMap((name) => [
    `--${name}`,
    ...NAMESPACES.filter(([test]) => test.test(name)).map(([, namespace]) => namespace),
  ])
  const isColor = COLOR_PROPERTY.test(property)
  return {
    namespaces: [...own, ...suited].filter((namespace) => namespace !== '--color'),
    takesColors: !isMath && (isColor || HOLDS_A_COLOR.test(property)),
    takesNumbers: !(isColor && value === '*'),
  }
}

/** The stars of a parsed value that are operands. In `calc(2 * *)` the first one multiplies. */
export function findWildcards(value: ValueNode[], declaration: Declaration, root: string): Map<ValueNode, Wildcard> {
  const found = new Map<ValueNode, Wildcard>()
  const search = (nodes: ValueNode[], functionName: string, mayMultiply: boolean): void => {
    const tokens = nodes.filter((node) => node.kind !== 'separator' || node.text.trim() !== '')
    let followsOperand = false
    tokens.forEach((node, index) => {
      if (node.kind === 'call' && node.name !== 'url') search(node.nodes, node.name, MATH_FUNCTION.test(node.name))
      const hasRightSide = index + 1 < tokens.length && tokens[index + 1].kind !== 'separator'
      const isWildcard = node.kind === 'word' && node.text === '*' && !(mayMultiply && followsOperand && hasRightSide)
      if (isWildcard) found.set(node, describe(declaration, functionName, root))
      followsOperand = isWildcard || node.kind === 'call' || (node.kind === 'word' && !OPERATORS.has(node.text))
    })
  }
  // A custom property may hold a product for a later `calc()`.
  search(value, declaration.property, declaration.property.startsWith('--'))
  return found
}

/** What the wildcard stands for in a class. Only a colour takes the modifier, as its opacity. */
export function resolveWildcard(
  { namespaces, takesColors, takesNumbers }: Wildcard,
  { value, modifier }: Pick<Candidate, 'value' | 'modifier'>,
  theme: Theme,
): { text: string; usesModifier: boolean } | undefined {
  if (!value) return undefined
  const color = takesColors ? resolveColor(value, modifier, ['--color'], theme) : undefined
  const themed = value.kind === 'named' ? theme.resolve(value.text, namespaces) : undefined
  if (themed !== undefined) return { text: themed, usesModifier: false }
  if (color) return { text: color, usesModifier: modifier !== undefined }
  const isNumber = takesNumbers && /^(?:0|[1-9]\d*)(?:\.\d*[1-9])?%?$/.test(value.text)
  return isNumber || value.kind === 'arbitrary' ? { text: value.text, usesModifier: false } : undefined
}
