// `@isolate .widget`: each rule is confined to the container, with its specificity unchanged.
import type { ChildNode, Root, Rule } from 'postcss'
import {
  parseSelectors,
  printSelector,
  type Selector,
  type SelectorPart,
  splitSelectors,
} from '../../../core/css/selector'
import { type Ladder, layerOf } from '../cascade/ladder'
import { type Syntax, type Weight, weightless, weightOf, withWeight } from '../cascade/weights'
import { copiesOf, isStyleRule, replaceNodes, ruleLike } from '../tree'
import {
  classesOf,
  type Compound,
  compoundsOf,
  isAnyOf,
  isDescendant,
  namesMode,
  type PageElement,
  type PageSelector,
  printCompounds,
  readPageSelector,
  verbatim,
  withCondition,
  withPageInOpen,
} from './compounds'
import { REVERTIBLE, revertingRule } from './host-rules'
import { isSwitch, type Widget, withoutOwnAttributes } from './switches'

/** The ids that every rule gets. They beat a host's `#content p` too. */
export const LEAST_IDS = 2
/**
 * On a page of its own, the container would inherit from `body`, and that from `html`, so their rules would lose to any
 * that matches the container itself. They get these levels, below those of all layers.
 */
export const PAGE_LEVELS = { html: 1, body: 2 }
/** Preflight sets these on `*`, so a rule for `body` must keep its place among the layers to set them. */
const BOX_PROPERTY = /^(?:margin|padding|border|box-sizing)/i

/** Enough to beat a host's `main article ul li a`. */
const MOST_TYPES = 6

/** One of the selectors that take the place of a written one. */
interface Confined {
  text: string
  /** It matches the container, in place of this element. */
  standsFor?: PageElement
  /** The specificity that it has yet to get. */
  weight?: Weight
}

/** In `html, :host` the second would lend the rule a specificity that it does not have on a page. */
function withoutSpareHost(selectors: Selector[]): Selector[] {
  const others = selectors.filter(([first]) => first?.text !== ':host')
  return others.length < selectors.length && others.some(readPageSelector) ? others : selectors
}

export class Container {
  /** The rules that have their final specificity. */
  readonly settled = new Set<Rule>()
  private readonly itself: string
  private readonly withContent: string

  constructor(
    list: string,
    private readonly widget: Widget,
    private readonly ladder: Ladder,
    private readonly syntax: Syntax,
  ) {
    const selectors = splitSelectors(list).map((each) => (syntax.cssModule ? `:global(${each})` : each))
    this.itself = selectors.join(', ')
    this.withContent = selectors.map((each) => `${each}, ${each} *`).join(', ')
  }

  confine(tree: Root): void {
    replaceNodes(tree, (node) => (isStyleRule(node) ? this.confineRule(node) : undefined))
  }

  /** It takes back the host's `p { color: red }`, and loses to any class, such as one of CSS-in-JS. */
  revertElementRules(tree: Root): Rule[] {
    const [inside] = parseSelectors(`:where(${this.itself}) ${REVERTIBLE}`)
    return revertingRule(tree, withWeight(inside, [0, 0, MOST_TYPES], this.syntax))
  }

  private confineRule(rule: Rule): Rule[] {
    const all = withoutSpareHost(parseSelectors(rule.selector)).flatMap((selector) =>
      this.confineSelector(selector, rule),
    )
    const listOf = (some: Confined[], weigh = (each: Confined): Weight | undefined => each.weight): string => {
      const texts = some.map((each) =>
        each.weight ? withWeight(parseSelectors(each.text)[0], weigh(each)!, this.syntax) : each.text,
      )
      return [...new Set(texts)].join(', ')
    }
    const forPage = all.filter(({ standsFor }) => standsFor)
    if (forPage.length === 0) return [Object.assign(rule, { selector: listOf(all) })]

    const { level } = this.ladder.get(layerOf(rule))!
    const belowLayers = ({ standsFor, weight }: Confined): Weight => {
      const [ids, classes, types] = weight!
      return [LEAST_IDS + PAGE_LEVELS[standsFor!], level, Math.min(ids * 48 + classes * 4 + Math.min(types, 3), 250)]
    }
    const keepsLayer = (node: ChildNode): boolean =>
      node.type === 'decl' && (node.important || BOX_PROPERTY.test(node.prop))
    const ruleOf = (list: string, nodes: ChildNode[]): Rule[] =>
      list && nodes.length > 0 ? [ruleLike(rule, list, copiesOf(nodes))] : []
    const inherited = ruleOf(
      listOf(forPage, belowLayers),
      rule.nodes.filter((node) => !keepsLayer(node)),
    )
    for (const each of inherited) this.settled.add(each)
    return [
      ...inherited,
      ...ruleOf(listOf(forPage), rule.nodes.filter(keepsLayer)),
      ...ruleOf(listOf(all.filter(({ standsFor }) => !standsFor)), rule.nodes),
    ]
  }

  private confineSelector(written: Selector, rule: Rule): Confined[] {
    const selectors = withPageInOpen(written)
    return selectors.flatMap((selector): Confined[] => {
      const page = readPageSelector(selector)
      const weight = weightOf(written.filter((part) => !page?.pseudoElement.includes(part)))
      const reweighted = (text: string): Confined => {
        const bare = weightless(parseSelectors(text)[0], this.syntax)
        const [ids, classes, types] = weightOf(written)
        return { text: printSelector(bare), weight: [ids, classes, Math.max(0, types - weightOf(bare)[2])] }
      }
      if (page?.rest.length === 0) {
        const text = `:where(${this.standIn(page)})${printSelector(page.pseudoElement)}`
        return [{ text, weight, standsFor: page.element }]
      }
      if (page) return [reweighted(this.below(page))]

      const text = printCompounds(this.confined(compoundsOf(selector)))
      const own = selector === written ? { text } : reweighted(text)
      if (this.syntax.cssModule || !isSwitch(selector, rule, this.widget)) return [own]
      const container = `:where(${this.itself})${withoutOwnAttributes(selector)}`
      const condition = printSelector(selector)
      const below = namesMode(compoundsOf(selector)[0]) ? ':root ' : 'body'
      return [
        own,
        { text: `:where(:root${condition} ${container})`, weight, standsFor: 'html' },
        { text: `:where(${below}${condition} ${container})`, weight, standsFor: 'body' },
      ]
    })
  }

  /** The container, where it or the page's own element meets the conditions. */
  private standIn({ conditions }: PageSelector): string {
    const on = (real: string) => (part: SelectorPart) => {
      const text = printSelector([part])
      // What the host holds, and where its pointer is, is none of the widget's business.
      if (text.includes(':has(')) return text
      if (part.text === ':not') return `${text}:not(${real}:is(${text.slice(':not('.length)} *)`
      const isState = part.kind === 'pseudo' && !isAnyOf(part) && part.text !== ':global'
      return isState ? text : `:is(${text}, ${real}${text} *)`
    }
    const all = conditions.html.map(on(':root')).join('') + conditions.body.map(on('body')).join('')
    return all ? `:is(${this.itself})${all}` : this.itself
  }

  /** `html.dark p` and `body > p`. */
  private below(page: PageSelector): string {
    const standIn = `:is(${this.standIn(page)})`
    const [first, ...others] = page.rest
    if (!isDescendant(first.combinator)) return standIn + printCompounds(this.confined(page.rest))
    const start = withCondition({ ...first, combinator: '' }, `:where(${standIn}, ${standIn} *)`)
    return printCompounds(others.length > 0 ? this.confined([start, ...others]) : [start])
  }

  private confined(compounds: Compound[]): Compound[] {
    const guarded = this.withContextsGuarded(compounds)
    return guarded.with(-1, withCondition(guarded.at(-1)!, `:where(${this.withContent})`))
  }

  /** In `.card p`, a host's `.card` around the widget must not count. In `.dark p` it must. */
  private withContextsGuarded(compounds: Compound[]): Compound[] {
    const isOwn = compounds.map((each) => !namesMode(each) && classesOf(each).some(this.widget.isGenerated))
    return compounds.map((compound, index) => {
      const [first, ...others] = compound.parts
      const isSubject = index === compounds.length - 1
      // What stands before a generated class is a variant's condition, or the `important` selector.
      const isCondition = !isOwn[index] && (isOwn.includes(true, index) || namesMode(compound))
      const isUnique = (part: SelectorPart): boolean =>
        part.kind === 'id' || /^:(?:global|local|scope)$/.test(part.text)
      if (!first || (!isSubject && (isCondition || compound.parts.some(isUnique)))) return compound

      const inner = isAnyOf(first) && first.selectors.map((each) => this.withContextsGuarded(compoundsOf(each)))
      const parts = inner
        ? [verbatim(`${first.text}(${inner.map(printCompounds).join(', ')})`), ...others]
        : compound.parts
      if (isSubject) return { ...compound, parts }
      const mayBePage = !isOwn[index] && first.kind !== 'type'
      return withCondition({ ...compound, parts }, `:where(${this.withContent}${mayBePage ? ', html, body' : ''})`)
    })
  }
}
