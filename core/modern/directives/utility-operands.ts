import type { Modifier, Value } from '../../candidate/types'
import type { Node } from '../../css/ast'
import { isQuoted, splitList } from '../../css/split'
import { type Call, printValue, replaceCalls } from '../../css/value'
import { someNode } from '../../css/walk'
import { type Diagnostic, warning } from '../../diagnostics/diagnostic'
import type { Theme } from '../../design/theme'
import { lookUp } from '../utilities/builders/meanings'
import { inferDataType, isDataType } from '../../candidate/data-types'
import { isQuarterStep, isWholeNumber, isWholePercentage } from '../../candidate/numbers'

/** One thing that `--value()` or `--modifier()` accepts. */
export type Argument =
  | { kind: 'literal' | 'bare' | 'arbitrary' | 'default'; text: string }
  /** `--text-*--line-height` has the namespace `--text` and the suffix `--line-height`. */
  | { kind: 'theme'; namespace: string; suffix: string }

/** What takes the place of a call. */
export interface Resolved {
  text: string
  /** It stands for the value and the modifier together, as `16/9` does. */
  isRatio?: boolean
}

const BARE_TYPES = { number: isQuarterStep, integer: isWholeNumber, percentage: isWholePercentage }

/** Unlike other bare numbers, those of a ratio may be spelt in any way: `01`, `1.0`. */
function isRatioTerm(text: string): boolean {
  return inferDataType(text, ['number']) !== undefined && isWholeNumber(String(Number(text)))
}

function parseArgument(written: string): Argument {
  if (written.startsWith('--default(')) return { kind: 'default', text: written.slice('--default('.length, -1) }
  // Formatters escape the `*` or put spaces round it, and `--text --line-height` leaves it out.
  const text = written
    .replaceAll('\\*', '*')
    .replace(/^(--\S*) --/, '$1-*--')
    .replaceAll(' ', '')
  if (isQuoted(text)) return { kind: 'literal', text: text.slice(1, -1) }
  if (text[0] === '[' && text.endsWith(']')) return { kind: 'arbitrary', text: text.slice(1, -1) }
  if (!text.startsWith('--')) return { kind: 'bare', text }
  const [namespace, suffix = ''] = text.split(/(?:-\*)+/)
  return { kind: 'theme', namespace, suffix }
}

export function isOperandCall(call: Call): boolean {
  return call.name === '--value' || call.name === '--modifier'
}

export function argumentsOf(call: Call): Argument[] {
  return splitList(printValue(call.nodes)).map(parseArgument)
}

/** Visits each `--value()` and `--modifier()` in the declarations of a body. */
export function forEachOperandCall(nodes: readonly Node[], visit: (call: Call, declaration: Node) => void): void {
  someNode(nodes, (node) => {
    if (node.kind === 'declaration') replaceCalls(node.value, (call) => void (isOperandCall(call) && visit(call, node)))
    return false
  })
}

export function calls(body: readonly Node[], name: '--value' | '--modifier'): boolean {
  let found = false
  forEachOperandCall(body, (call) => (found ||= call.name === name))
  return found
}

function matchNamed(argument: Argument, operand: Value | Modifier, theme: Theme): Resolved | undefined {
  const { text } = operand
  if (argument.kind === 'theme') {
    const key = theme.findKey(text, [argument.namespace])
    const themed = key && theme.use(key + argument.suffix)
    return themed ? { text: themed } : undefined
  }
  if (argument.kind === 'literal') return argument.text === text ? { text } : undefined
  if (argument.kind !== 'bare') return undefined
  if (argument.text !== 'ratio') return lookUp(BARE_TYPES, argument.text)?.(text) ? { text } : undefined
  const numbers = 'fraction' in operand ? operand.fraction?.split('/') : undefined
  return numbers?.every(isRatioTerm) ? { text: numbers.join(' / '), isRatio: true } : undefined
}

function hasType(operand: Value | Modifier, type: string): boolean {
  if (type === '*') return true
  if ('hint' in operand && operand.hint) return operand.hint === type
  return isDataType(type) && inferDataType(operand.text, [type]) !== undefined
}

/** The result of a call for a class's value or modifier: that of the first argument that accepts it. */
export function resolveCall(call: Call, operand: Value | Modifier | undefined, theme: Theme): Resolved | undefined {
  for (const argument of argumentsOf(call)) {
    if (!operand) {
      if (argument.kind === 'default') return argument
    } else if (operand.kind === 'arbitrary') {
      if (argument.kind === 'arbitrary' && hasType(operand, argument.text)) return operand
    } else {
      const resolved = matchNamed(argument, operand, theme)
      if (resolved) return resolved
    }
  }
  return undefined
}

/** Warns of arguments that can match no class, such as the `length` of `--value(length)`. */
export function checkArguments(nodes: Node[]): Diagnostic[] {
  const warnings: Diagnostic[] = []
  forEachOperandCall(nodes, (call, { span }) => {
    for (const argument of argumentsOf(call)) {
      if (argument.kind !== 'bare') continue
      const { text } = argument
      if (text === '' || text === 'ratio' || Object.hasOwn(BARE_TYPES, text)) continue
      const fix = isDataType(text)
        ? `For an arbitrary value, write \`[${text}]\`.`
        : `For the word itself, write \`'${text}'\`.`
      const message = `\`${text}\` in \`${call.name}()\` matches no class: a bare value is a \`number\`, \`integer\`, \`ratio\` or \`percentage\`. ${fix}`
      warnings.push(warning('utility-value-type', message, { at: span }))
    }
  })
  return warnings
}
