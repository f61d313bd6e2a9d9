import type { Node } from '../../css/ast'
import { classesIn, classSelector, replaceClasses } from '../../css/selector'
import { mapRules, rulesIn } from '../rules'

/**
 * A variant of Tailwind 1 or 2 writes whole selectors, such as `.eldest\:flex:first-child`, where `start` is `eldest:`.
 * This gives the rules their selectors back, with the format that it meant: `&:first-child`. If it did more than a
 * format can say, only the class names go back.
 */
export function recoverFormat(
  before: readonly Node[],
  after: readonly Node[],
  start: string,
): { rules: readonly Node[]; format?: string } {
  const [written, changed] = [rulesIn(before), rulesIn(after)]
  if (changed.every((rule, index) => rule.selector === written[index]?.selector)) return { rules: after }
  const formats = changed.map(({ selector }, index) => {
    const renamed = replaceClasses(written[index]?.selector ?? '', (name) => classSelector(start + name))
    if (renamed && selector.includes(renamed)) return selector.replaceAll(renamed, '&')
    // It chose a name of its own, such as `.\!flex`, so the format has no `&`.
    const names = classesIn(written[index]?.selector ?? '').flatMap((name) => [name, start + name])
    return classesIn(selector).some((name) => names.includes(name)) ? undefined : selector
  })
  let index = 0
  if (formats.every((format) => format && format === formats[0]))
    return { rules: mapRules(after, (rule) => ({ ...rule, selector: written[index++].selector })), format: formats[0] }
  const restore = (name: string): string | undefined =>
    name.startsWith(start) ? classSelector(name.slice(start.length)) : undefined
  return { rules: mapRules(after, (rule) => ({ ...rule, selector: replaceClasses(rule.selector, restore) })) }
}
