import type { Root, Rule } from 'postcss'
import { splitSelectors } from '../../../core/css/selector'
import type { Browsers, Since } from '../../browsers'
import { postcss } from '../tree'

export const NEWER_SELECTORS: [string, Since][] = [
  ['::backdrop', [37, 47, 15.4]],
  ['::file-selector-button', [89, 82, 14.1]],
  [':focus-visible', [86, 85, 15.4]],
  [':has(', [105, 121, 15.4]],
]

/** One selector that a browser does not know voids its whole list, and preflight has `::backdrop` beside `*`. */
export function splitSelectorLists(root: Root, browsers: Browsers): void {
  const unknown = NEWER_SELECTORS.filter(([, since]) => browsers.lacking(since)).map(([text]) => text)
  const rules: Rule[] = []
  root.walkRules((rule) => void (unknown.some((text) => rule.selector.includes(text)) && rules.push(rule)))
  for (const rule of rules) {
    const groups = new Map<string | undefined, string[]>([[undefined, []]])
    for (const selector of splitSelectors(rule.selector)) {
      const key = unknown.find((text) => selector.includes(text))
      groups.set(key, [...(groups.get(key) ?? []), selector])
    }
    const [first, ...others] = [...groups.values()].filter((group) => group.length > 0)
    rule.selector = first.join(', ')
    // The conditions always hold. They differ, so that no minifier joins the rules again.
    rule.after(
      others.map((group, index) =>
        postcss()
          .atRule({ name: 'supports', params: `(order: ${index})`, source: rule.source })
          .append(rule.clone({ selector: group.join(', ') })),
      ),
    )
  }
}
