import { atRule, declaration, type Declaration, hoisted, type Hoisted, type Node, rule } from '../../../css/ast'
import type { Theme } from '../../../design/theme'

/** Where a utility puts its value: in a property, in several, or in the nodes that a function makes. */
export type Style = string | readonly string[] | ((value: string, theme: Theme) => Node[])

export function applyStyle(style: Style, value: string, theme: Theme): Node[] {
  if (typeof style === 'string') return [declaration(style, value)]
  return typeof style === 'function' ? style(value, theme) : style.map((property) => declaration(property, value))
}

/** A declaration for each property that has a value. */
export function declarations(values: Record<string, string | undefined>): Declaration[] {
  return Object.entries(values).flatMap(([property, value]) =>
    value === undefined ? [] : declaration(property, value),
  )
}

/** Gives a rule the place of `property` in the order, whatever it declares. */
export function sortAs(property: string): Declaration {
  return declaration('--tw-sort', property)
}

/** Styles every child but the last, with no specificity, so that a child's own utilities win. */
export function betweenChildren(...nodes: Node[]): Node {
  return rule(':where(& > :not(:last-child))', nodes)
}

/** Hundreds of classes register the same variables, so they share the nodes. */
const registrations = new Map<string, { initial?: string; syntax: string; node: Hoisted }>()

/** An `@property` rule, which keeps a variable from being inherited by the element's children. */
export function register(variable: string, initial?: string, syntax = '*'): Hoisted {
  const known = registrations.get(variable)
  if (known && known.initial === initial && known.syntax === syntax) return known.node
  const descriptors = [declaration('syntax', `"${syntax}"`), declaration('inherits', 'false')]
  if (initial !== undefined) descriptors.push(declaration('initial-value', initial))
  const node = hoisted([atRule('property', variable, descriptors)])
  registrations.set(variable, { initial, syntax, node })
  return node
}

/** Sets `property`, and a variable through which other utilities see it: `text-sm` gives way to `leading-6`. */
export function remembered(property: string, variable: string): Style {
  return (value) => [register(variable), declaration(variable, value), declaration(property, value)]
}

/** `var(--a, ) var(--b, )`: a list to which each utility may add its part, as `blur-sm` and `invert` do to `filter`. */
export function optionalParts(variables: readonly string[]): string {
  return variables.map((variable) => `var(${variable}, )`).join(' ')
}

/** For a property made of `variables`, gives the style that sets one of them. */
export function partsOf(property: string, variables: readonly string[]): (variable: string) => Style {
  return (variable) => (value) => [
    ...variables.map((part) => register(part)),
    declaration(variable, value),
    declaration(property, optionalParts(variables)),
  ]
}
