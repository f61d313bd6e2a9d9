import type { Root, Rule } from 'postcss'
import { parseSelectors } from '../../../core/css/selector'
import { declarationsOf, inCode, newRule, replaceInCode, styleRulesIn } from '../tree'
import { readPageSelector } from './compounds'

const REM = inCode(/(?<![\w.#\\-])[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?rem(?![\w-])/)
/** What browsers give `<html>`, and what a share in its `font-size` refers to. */
const DEFAULT_FONT_SIZE = 16

const inPixels = (size: number): string => `${+size.toFixed(5)}px`

/** A `rem` in `@media` stays: it follows the browser's setting, and not the page's. */
export function replaceRem(tree: Root, rem: number): void {
  const replace = (text: string): string => replaceInCode(text, REM, (length) => inPixels(parseFloat(length) * rem))
  for (const rule of styleRulesIn(tree)) {
    const size = declarationsOf(rule).findLast(({ prop }) => prop === 'font-size')
    const [, number, unit] = /^([\d.]+)(%|r?em)$/.exec(size?.value ?? '') ?? []
    const pages = unit ? parseSelectors(rule.selector).map(readPageSelector) : [undefined]
    if (pages.every((page) => page?.rest.length === 0)) {
      const base = pages.some((page) => page!.element === 'html') ? DEFAULT_FONT_SIZE : rem
      size!.value = inPixels((Number(number) * base) / (unit === '%' ? 100 : 1))
    }
  }
  tree.walkDecls((declaration) => void (declaration.value = replace(declaration.value)))
  tree.walkAtRules(/^container$/i, (query) => void (query.params = replace(query.params)))
}

/** For the first layer: text with no size of its own would inherit the host's. */
export const baseFontSize = (tree: Root, rem: number): Rule[] => newRule(tree, ':root', [['font-size', inPixels(rem)]])
