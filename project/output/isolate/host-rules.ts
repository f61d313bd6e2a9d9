// What the host's rules set on the widget's elements, and the widget's own do not, would show through.
import type { ChildNode, Root, Rule } from 'postcss'
import { classNameOf, classSelector, parseSelectors } from '../../../core/css/selector'
import { declarationsOf, isVariable, newRule, styleRulesIn } from '../tree'
import type { Widget } from './switches'

/** `revert` would also take back what these get from their attributes. */
const HAS_STYLING_ATTRIBUTES =
  'svg, svg *, math, math *, img, video, canvas, iframe, embed, object, ol[type], [hidden], [contenteditable], [draggable], [align], [width], [height]'
export const REVERTIBLE = `:where(:not(${HAS_STYLING_ATTRIBUTES}))`

/** A class that sets fewer properties is a utility, and may well stand beside one of CSS-in-JS. */
const LEAST_OF_COMPONENT = 4

export const revertingRule = (tree: Root, selector: string): Rule[] => newRule(tree, selector, [['all', 'revert']])

/** For the first layer. Bootstrap's `.card` has a `color`, and daisyUI's has none. */
export function revertComponents(tree: Root, isGenerated: Widget['isGenerated']): ChildNode[] {
  const properties = new Map<string, Set<string>>()
  for (const rule of styleRulesIn(tree)) {
    // No host has a name with a variant or brackets that means something else.
    if (rule.selector.includes('\\')) continue
    for (const [part, ...others] of parseSelectors(rule.selector)) {
      if (part?.kind !== 'class' || others.length > 0) continue
      const name = classNameOf(part)
      const known = properties.get(name) ?? properties.set(name, new Set()).get(name)!
      for (const declaration of declarationsOf(rule)) if (!isVariable(declaration)) known.add(declaration.prop)
    }
  }
  const names = [...properties].flatMap(([name, { size }]) =>
    size >= LEAST_OF_COMPONENT && isGenerated(name) ? name : [],
  )
  // Bootstrap paints the cells of a `.table`, and not the table.
  const selectors = names.map(classSelector).concat(names.includes('table') ? ['.table td', '.table th'] : [])
  return names.length > 0 ? revertingRule(tree, `:where(${selectors.join(', ')})${REVERTIBLE}`) : []
}
