import { spaceOperators } from '../../../candidate/math'
import type { Candidate, Modifier, Value } from '../../../candidate/types'
import type { Node } from '../../../css/ast'
import type { Theme } from '../../../design/theme'
import { applyOpacityModifier } from '../color'
import type { Scale } from './scales'
import type { Keywords } from './static'
import { applyStyle, type Style } from './style'

/** Among a meaning's types: every arbitrary value that no other meaning of the root claims. */
export const OTHER = '*'

/** One meaning of a root's value. `border` has two: a colour and a width. */
export interface Meaning {
  /** The data types and hints of the arbitrary values that are meant for it. */
  types: readonly string[]
  /** Nothing lets the next meaning try. `'refused'` is for a name of its own with a wrong modifier. */
  compile(candidate: Candidate, theme: Theme): Node[] | 'refused' | undefined
  /** Its known values. The empty one stands for the root alone. */
  names(theme: Theme): (string | number)[]
}

/** The values that a utility takes beside arbitrary ones, in the order in which they are tried. */
export interface ValueOptions {
  /** Namespaces: `['--radius']` makes `rounded-lg` from `--radius-lg`. */
  theme?: readonly string[]
  fractions?: Scale
  bare?: Scale
  /** Unlike static utilities, these give way to a theme key of the same name. */
  keywords?: Keywords
  /** Keywords with a body of their own. */
  special?: Readonly<Record<string, (theme: Theme) => Node[]>>
  /** The value of the root alone, as in `grow`. */
  alone?: string | ((theme: Theme) => string | undefined)
  types?: readonly string[]
}

const NO_NAMESPACES: string[] = []

export function negate(value: string): string {
  return `calc(${value} * -1)`
}

export function isNegative(candidate: Candidate): boolean {
  return candidate.root[0] === '-'
}

export function lookUp<Entry>(table: Readonly<Record<string, Entry>> | undefined, name: string): Entry | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined
}

function valueAlone({ alone }: ValueOptions, theme: Theme): string | undefined {
  return typeof alone === 'function' ? alone(theme) : alone
}

function signed(value: string | undefined, negative: boolean): string | undefined {
  return value && negative ? negate(value) : value
}

function resolveValue(candidate: Candidate, theme: Theme, options: ValueOptions): string | undefined {
  const { value, modifier } = candidate
  const { theme: namespaces = NO_NAMESPACES, fractions, bare } = options
  const negative = isNegative(candidate)

  if (value?.kind === 'named' && value.fraction && fractions)
    return signed(theme.resolve(value.fraction, namespaces) ?? fractions.read(value.fraction, theme), negative)
  if (modifier) return undefined
  if (!value) return signed(valueAlone(options, theme), negative)
  if (value.kind === 'arbitrary') return negative ? spaceOperators(negate(value.text)) : value.text

  const themed = theme.resolve(value.text, namespaces)
  if (themed !== undefined) return signed(themed, negative)
  if (!negative) return bare?.read(value.text, theme) ?? lookUp(options.keywords, value.text)
  return bare?.readNegative ? bare.readNegative(value.text, theme) : signed(bare?.read(value.text, theme), negative)
}

/** A plain value, which takes no modifier. */
export function values(style: Style, options: ValueOptions = {}): Meaning {
  return {
    types: options.types ?? [OTHER],
    compile(candidate, theme) {
      const resolved = resolveValue(candidate, theme, options)
      if (resolved !== undefined) return applyStyle(style, resolved, theme)
      const { value, modifier } = candidate
      if (value?.kind !== 'named') return undefined
      if (!modifier) return lookUp(options.special, value.text)?.(theme)
      return theme.findKey(value.text, options.theme ?? NO_NAMESPACES) ? 'refused' : undefined
    },
    names: (theme) => [
      '',
      ...theme.namesIn(options.theme ?? []),
      ...(options.bare?.steps ?? []),
      ...(options.fractions?.steps ?? []),
      ...Object.keys({ ...options.keywords, ...options.special }),
    ],
  }
}

const THEMELESS_COLORS: Keywords = { inherit: 'inherit', transparent: 'transparent', current: 'currentcolor' }

/** The colour that a value names, at the opacity that the modifier names. */
export function resolveColor(
  value: Value,
  modifier: Modifier | undefined,
  namespaces: readonly string[],
  theme: Theme,
): string | undefined {
  const { kind, text } = value
  const color = kind === 'arbitrary' ? text : (lookUp(THEMELESS_COLORS, text) ?? theme.resolve(text, namespaces))
  return color && applyOpacityModifier(color, modifier, theme)
}

/** A colour, whose modifier is its opacity. `namespaces` are tried before `--color`. */
export function colors(style: Style, namespaces: readonly string[] = [], types = ['color', OTHER]): Meaning {
  const allNamespaces = [...namespaces, '--color']
  return {
    types,
    compile({ value, modifier }, theme) {
      const color = value && resolveColor(value, modifier, allNamespaces, theme)
      return color ? applyStyle(style, color, theme) : undefined
    },
    names: (theme) => [...Object.keys(THEMELESS_COLORS), ...theme.namesIn(allNamespaces)],
  }
}
