// `@isolate :host`: a shadow root confines the rules and has layers of its own. Its host stands for `html` and `body`.
import type { ChildNode, Declaration, Root, Rule } from 'postcss'
import { parseSelectors, printSelector, type Selector, type SelectorPart } from '../../../core/css/selector'
import { splitAtPseudoElement } from '../cascade/weights'
import {
  atRulesAround,
  declarationsOf,
  isLayer,
  isStyleRule,
  postcss,
  replaceNodes,
  setNodes,
  styleRulesIn,
} from '../tree'
import {
  type Compound,
  compoundsOf,
  isAnyOf,
  isDescendant,
  isPlainCondition,
  namesMode,
  pageElementOf,
  type PageSelector,
  printCompounds,
  readPageSelector,
  verbatim,
  withPageInOpen,
} from './compounds'
import { isSwitch, type Widget, withoutOwnAttributes } from './switches'

/** Only Chromium has `:host-context()`. Other browsers drop it from a `:where()`, and keep the rest. */
const onOrAroundHost = (condition: string): string[] => [`:host(${condition})`, `:host-context(${condition})`]

/** No browser but Chromium would let the host match this, so such a rule is printed twice. */
const NOT_AROUND_HOST = ':not(:where(:host-context('
const HAS_HOST_CONTEXT = 'selector(:host-context(a))'

export function moveToHost(tree: Root, widget: Widget): void {
  dropWhatBodySets(styleRulesIn(tree))
  replaceNodes(tree, (rule) => {
    if (!isStyleRule(rule)) return undefined
    const list = listFor(rule, widget, true)
    if (!list.includes(NOT_AROUND_HOST)) return [Object.assign(rule, { selector: list })]
    const under = (params: string, selector: string): ChildNode =>
      setNodes(postcss().atRule({ name: 'supports', params, source: rule.source }), [rule.clone({ selector })])
    return [under(HAS_HOST_CONTEXT, list), under(`not ${HAS_HOST_CONTEXT}`, listFor(rule, widget, false))]
  })
}

function listFor(rule: Rule, widget: Widget, seesPage: boolean): string {
  const selectors = parseSelectors(rule.selector).flatMap((selector) => {
    const open = withPageInOpen(selector)
    const isWeightless = open[0] !== selector && selector[0].text === ':where' && selector.length === 1
    return open.flatMap((each) => {
      const page = readPageSelector(each)
      const texts = page ? fromHost(page, each, seesPage) : inShadowRoot(each, rule, widget)
      return isWeightless ? texts.map((text) => `:where(${text})`) : texts
    })
  })
  return [...new Set(selectors)].join(', ')
}

/** On a page, `body` would not inherit these from `html`, whatever the layers of the two rules. */
function dropWhatBodySets(rules: Rule[]): void {
  const elementsOf = (rule: Rule): (string | undefined)[] =>
    parseSelectors(rule.selector).map((selector) => {
      const page = readPageSelector(selector)
      return page?.rest.length === 0 && page.pseudoElement.length === 0 ? page.element : undefined
    })
  const onBody = rules
    .filter((rule) => rule.selector === 'body' && atRulesAround(rule).every(isLayer))
    .flatMap(declarationsOf)
    .filter(({ value }) => !/^(?:inherit|unset)$/.test(value))
  const isOverridden = ({ prop }: Declaration): boolean => onBody.some((each) => each.prop === prop)
  for (const rule of onBody.length > 0 ? rules : [])
    if (!/:host/.test(rule.selector) && elementsOf(rule).every((element) => element === 'html')) {
      for (const declaration of declarationsOf(rule).filter(isOverridden)) declaration.remove()
      if (rule.nodes.length === 0) rule.remove()
    }
}

/** The host matches only what stands in the brackets of `:host()`: `:host:hover` becomes `:host(:hover)`. */
function fromHost(
  { conditions, element, pseudoElement, rest }: PageSelector,
  written: Selector,
  seesPage: boolean,
): string[] {
  const all = [...conditions.html, ...conditions.body]
  const staysOutside = (part: SelectorPart): boolean => /:has\(|:host-context\(/.test(printSelector([part]))
  const isAboutPage = !written.some(({ text }) => text === ':host')
  // `:where(.dark, .dark *)` asks about the host's ancestors, which only `:host-context()` sees.
  const contextsOf = (part: SelectorPart): string[] =>
    isAboutPage && isPlainCondition([part]) && !isAnyOf(part)
      ? [printSelector([part])]
      : (isAnyOf(part) ? part.selectors : []).flatMap((each) => ancestorIn(each) ?? [])
  const inside = all.filter((part) => !staysOutside(part))
  const excluded = inside.flatMap(({ text, selectors = [] }) =>
    seesPage && isAboutPage && text === ':not' ? selectors.filter(isPlainCondition) : [],
  )
  const tail =
    excluded.map((each) => `${NOT_AROUND_HOST}${printSelector(each)})))`).join('') +
    printSelector([...all.filter(staysOutside), ...pseudoElement]) +
    printCompounds(seeingHost(rest))
  // `body` wins over `html`.
  const extra = element === 'body' && rest.length === 0 ? ':not(#_)' : ''
  const host = (parts: SelectorPart[]): string => {
    const own = parts.map((part) => printSelector([withoutAncestors(part)])).join('') + extra
    return own ? `:host(${own})` : ':host'
  }
  const contexts = inside.flatMap((part) => (contextsOf(part).length > 0 ? [contextsOf(part)] : []))
  if (contexts.length === 0) return [host(inside) + tail]
  const around = contexts.map((each) => `:is(${each.map((one) => `:host-context(${one})`).join(', ')})`).join('')
  return [host(inside) + tail, host(inside.filter((part) => contextsOf(part).length === 0)) + around + tail]
}

/** `.dark` for `.dark *`, if a page could set that on an element around the widget. */
function ancestorIn(selector: Selector): string | undefined {
  const [{ parts }, last, ...others] = compoundsOf(selector)
  if (!last || others.length > 0 || !isDescendant(last.combinator) || printSelector(last.parts) !== '*')
    return undefined
  const conditions = parts.filter((part) => !pageElementOf(part))
  const text = printSelector(conditions)
  return isPlainCondition(conditions) && !text.includes('[class') ? text : undefined
}

/** `:host()` takes no combinator. With `.dark` on the host itself, `.dark *` should hold as it does for a container. */
function withoutAncestors(part: SelectorPart): SelectorPart {
  if (!isAnyOf(part)) return part
  const texts = part.selectors.map((each) => ancestorIn(each) ?? printSelector(each))
  return verbatim(`${part.text}(${[...new Set(texts)].join(', ')})`)
}

function inShadowRoot(selector: Selector, rule: Rule, widget: Widget): string[] {
  const own = printCompounds(seeingHost(compoundsOf(selector)))
  const [element, pseudoElement] = splitAtPseudoElement(selector).map(printSelector)
  if (/^\*?$/.test(element) && /^(?:::?(?:before|after))?$/.test(pseudoElement))
    return [own, `:where(:host)${pseudoElement}`]
  if (!isSwitch(selector, rule, widget)) return [own]
  const bare = withoutOwnAttributes(selector)
  const around = namesMode(compoundsOf(selector)[0]) ? element : `:is(html, body)${element}`
  return [
    own,
    `:host(:where(${element}))`,
    `${bare ? `:host(:where(${bare}))` : ':host'}:where(:host-context(${around}))`,
  ]
}

/** Lets `.dark p` and `p:where(.dark *)` see a `.dark` on the host or around it. */
function seeingHost(compounds: Compound[]): Compound[] {
  const inPart = (part: SelectorPart, index: number): SelectorPart => {
    if (!part.selectors || !(isAnyOf(part) || part.text === ':not')) return part
    const own = part.selectors.map((each) =>
      ancestorIn(each) ? printSelector(each) : printCompounds(seeingHost(compoundsOf(each))),
    )
    // A variant adds its condition to a class. At the start of a compound it is a parent from nesting.
    const conditions = part.selectors.filter((each) => index > 0 || namesMode(compoundsOf(each)[0]))
    const outside = conditions.flatMap((each) => ancestorIn(each) ?? []).flatMap(onOrAroundHost)
    const all = outside.length > 0 ? [...own, `:where(${outside.map((host) => `${host} *`).join(', ')})`] : own
    return verbatim(`${part.text}(${all.join(', ')})`)
  }
  return compounds.map((compound, index) => {
    const next = compounds[index + 1]
    if (
      index > 0 ||
      !next ||
      !isDescendant(next.combinator) ||
      !namesMode(compound) ||
      !isPlainCondition(compound.parts)
    )
      return { ...compound, parts: compound.parts.map(inPart) }
    const text = printSelector(compound.parts)
    return { ...compound, parts: [verbatim(`:is(${text}, :where(${onOrAroundHost(text).join(', ')}))`)] }
  })
}
