import { type AtRule, atRule, declaration, type Node, rule } from '../css/ast'

/** True in the versions of Safari and Firefox that have cascade layers but no `@property`. */
const WITHOUT_PROPERTY =
  '((-webkit-hyphens: none) and (not (margin-trim: block))) or ((-moz-orient: inline) and (not (color:rgb(from red r g b))))'

/** Sets the initial values by hand, in a layer that is named first and so loses to every other. */
export function propertyFallback(properties: readonly AtRule[]): { first: Node; last: Node } {
  const onRoot = rule(':root, :host')
  const onAll = rule('*, ::before, ::after, ::backdrop')
  for (const { params, nodes = [] } of properties) {
    const descriptor = (name: string): string | undefined => {
      return nodes.filter((node) => node.kind === 'declaration').findLast(({ property }) => property === name)?.value
    }
    const holder = descriptor('inherits') === 'true' ? onRoot : onAll
    holder.nodes.push(declaration(params, descriptor('initial-value') ?? 'initial'))
  }
  const rules = [onRoot, onAll].filter(({ nodes }) => nodes.length > 0)
  return {
    first: atRule('layer', 'properties'),
    last: atRule('layer', 'properties', [atRule('supports', WITHOUT_PROPERTY, rules)]),
  }
}
