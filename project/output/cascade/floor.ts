// Preflight and the theme should lose to CSS that we never see, so the root's first layer of rules, the ground, gets no
// ids. The layers below it, the floor, must then do with less than a class: their rules lose their own specificity, and
// get a few types that stand for their place among the root's floor rules.
import type { ChildNode, Declaration, Root, Rule } from 'postcss'
import { parseSelectors, printSelector, type Selector } from '../../../core/css/selector'
import { specificityOf } from '../../../core/css/specificity'
import { copiesOf, declarationsOf, inConditionsOf, isVariable, ruleLike, styleRulesIn } from '../tree'
import { inCascadeOrder, type Ladder, layerOf, PROPERTIES, UNLAYERED } from './ladder'
import { splitAtPseudoElement, type Syntax, weightless } from './weights'

/** With more steps than this the selectors grow too long, and every layer gets ids instead. */
const MOST_STEPS = 12
const ROOT_SPECIFICITY = specificityOf(parseSelectors(':root')[0])

interface Step {
  layer: string
  specificity: number
}

export interface Floor {
  ground: string
  /** The layers and specificities of the root's floor rules. */
  steps: Step[]
  /** The families of properties that those rules set. Only for them do the ground's rules make room. */
  families: Set<string>
  /** The ground's rules that have a selector with no specificity. */
  weightlessRules: Rule[]
}

const ALIASES: [family: string, RegExp][] = [
  ['inset', /^(?:top|right|bottom|left)$/],
  ['font', /^line-height/],
  ['place', /^(?:align|justify)-/],
  ['gap', /gap$/],
  ['size', /(?:^|^min-|^max-)(?:width|height|(?:inline|block)-size)$/],
  ['scheme', /^color-scheme/],
]

/** Properties that can override one another are of one family. So are all variables. */
function familyOf(declaration: Declaration): string {
  if (isVariable(declaration)) return '--'
  const name = declaration.prop.toLowerCase().replace(/^-\w+-/, '')
  return ALIASES.find(([, members]) => members.test(name))?.[0] ?? name.split('-')[0]
}

const normalIn = (rule: Rule): Declaration[] => declarationsOf(rule).filter(({ important }) => !important)
const isWeightless = (selector: Selector): boolean => specificityOf(splitAtPseudoElement(selector)[0]) === 0

export function floorOf(root: Root, layers: string[]): Floor | undefined {
  const order = inCascadeOrder(layers)
  const ground = order.find((name) => !name.includes('.') && name !== PROPERTIES && name !== 'theme') ?? UNLAYERED
  const below = new Set(order.slice(1, order.indexOf(ground)))
  const steps = new Map<string, Step>()
  const families = new Set<string>()
  const weightlessRules: Rule[] = []
  const addStep = (layer: string, specificity: number): unknown =>
    steps.set(`${layer} ${specificity}`, { layer, specificity })
  // The theme's variables are printed only once a class uses them.
  if (below.has('theme')) {
    addStep('theme', ROOT_SPECIFICITY)
    families.add('--')
  }
  for (const rule of styleRulesIn(root)) {
    const layer = layerOf(rule)
    if (layer === ground && parseSelectors(rule.selector).some(isWeightless)) weightlessRules.push(rule)
    if (!below.has(layer)) continue
    for (const selector of parseSelectors(rule.selector)) addStep(layer, specificityOf(selector))
    for (const declaration of normalIn(rule)) families.add(familyOf(declaration))
  }
  return steps.size > MOST_STEPS ? undefined : { ground, steps: [...steps.values()], families, weightlessRules }
}

/** Without `:where()` rules keep their specificity. That does for one layer of variables, which the ground's can beat with an id. */
export function worksWithoutWhere({ steps, families }: Floor): boolean {
  return new Set(steps.map(({ layer }) => layer)).size <= 1 && [...families].every((family) => family === '--')
}

export const hasRoomFor = ({ families }: Floor, declaration: Declaration): boolean =>
  families.has(familyOf(declaration))

/** The types for a floor rule. Each step has an odd number, and rules that lie between two steps share the even one. */
export function typesInFloor({ steps }: Floor, ladder: Ladder, { layer, specificity }: Step): number {
  const { rank } = ladder.get(layer)!
  const sideOf = (step: Step): number =>
    Math.sign(rank - ladder.get(step.layer)!.rank || specificity - step.specificity)
  return steps.reduce((types, step) => types + sideOf(step) + 1, 0)
}

/** The types that put a ground rule with no class in its selector above all floor rules. */
export const typesInGround = ({ steps }: Floor): number => 2 * steps.length + 1

/**
 * Where the ground made no room, a later stylesheet's floor rules would beat its `* { margin: 0 }` by their order. So
 * these copies of the ground's rules go after them.
 */
export function repeatGround(floor: Floor, floorRules: Rule[], syntax: Syntax): ChildNode[] {
  if (!syntax.hasSelectorLists) return []
  const keyOf = (each: Declaration): string => (isVariable(each) ? each.prop : familyOf(each))
  const elementsByKey = new Map<string, Set<string>>()
  for (const rule of floorRules) {
    const selectors = parseSelectors(rule.selector).map((each) => weightless(each, syntax))
    const elements = selectors.filter(isWeightless).map((each) => printSelector(splitAtPseudoElement(each)[0]) || '*')
    for (const key of normalIn(rule).flatMap((each) => (hasRoomFor(floor, each) ? [] : keyOf(each)))) {
      const known = elementsByKey.get(key) ?? elementsByKey.set(key, new Set()).get(key)!
      for (const element of elements) known.add(element)
    }
  }
  return floor.weightlessRules.flatMap((rule) => {
    const contested = normalIn(rule).filter((each) => elementsByKey.get(keyOf(each))?.size)
    if (contested.length === 0) return []
    const elements = new Set(contested.flatMap((each) => [...elementsByKey.get(keyOf(each))!]))
    const selectors = parseSelectors(rule.selector)
      .filter(isWeightless)
      .map((selector) => {
        const [element, pseudoElement] = splitAtPseudoElement(selector).map(printSelector)
        const own = syntax.cssModule ? `:global(${element || '*'})` : element || '*'
        return `:where(${[...elements].join(', ')}):where(${own})${pseudoElement}`
      })
    const copy = inConditionsOf(rule, ruleLike(rule, selectors.join(', '), copiesOf(contested)))
    // They were written in another file, which this one's source map does not know.
    if ('walk' in copy) copy.walk((node) => void (node.source = floorRules[0].source))
    return Object.assign(copy, { source: floorRules[0].source })
  })
}
