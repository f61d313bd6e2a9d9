// `.dark { --page: black }` is meant for `<html>`, which an isolated rule must not match. It goes to the container.
import type { Root, Rule } from 'postcss'
import { parseSelectors, printSelector, type Selector } from '../../../core/css/selector'
import { layerOf } from '../cascade/ladder'
import { declarationsOf, isVariable, styleRulesIn } from '../tree'
import { classesOf, isPlainCondition, namesMode, readPageSelector, withPageInOpen } from './compounds'

/** The variables that rules for `html` and `body` set. */
export function pageVariablesIn(tree: Root): string[] {
  const isForPage = (selector: Selector): boolean => readPageSelector(selector)?.rest.length === 0
  return styleRulesIn(tree)
    .filter((rule) => /:root|:host|html|body/i.test(rule.selector) && layerOf(rule) !== 'properties')
    .filter((rule) => parseSelectors(rule.selector).flatMap(withPageInOpen).some(isForPage))
    .flatMap((rule) => declarationsOf(rule).filter(isVariable))
    .map(({ prop }) => prop)
}

export interface Widget {
  pageVariables: ReadonlySet<string>
  /** The root makes CSS for this class, so it is the widget's own, and means nothing on an element of the host. */
  isGenerated(name: string): boolean
}

/** Whether this selector of the rule switches the theme for all that is inside the element which it matches. */
export function isSwitch(selector: Selector, rule: Rule, widget: Widget): boolean {
  if (!isPlainCondition(selector)) return false
  const compound = { combinator: '', parts: selector }
  const isMode = namesMode(compound)
  if (!isMode && classesOf(compound).some(widget.isGenerated)) return false
  const declarations = declarationsOf(rule)
  const isTheme = ({ prop }: { prop: string }): boolean => prop === 'color-scheme' || /^--(?!tw-)/.test(prop)
  return (
    declarations.some(({ prop }) => widget.pageVariables.has(prop)) ||
    (isMode ? declarations.some(isTheme) || selector.some(({ kind }) => kind === 'class') : declarations.every(isTheme))
  )
}

/** A container with a `data-theme` of its own does not take the page's. */
export function withoutOwnAttributes(selector: Selector): string {
  const names = printSelector(selector).matchAll(/(?<!\\)\[\s*((?!class\b)[\w-]+)/g)
  return Array.from(names, ([, name]) => `:not([${name}])`).join('')
}
