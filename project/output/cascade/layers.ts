// Cascade layers become specificity: a rule gets as many ids as its layer's level.
import type { ChildNode, Root, Rule } from 'postcss'
import { parseSelectors, type Selector } from '../../../core/css/selector'
import { specificityOf } from '../../../core/css/specificity'
import {
  copiesOf,
  declarationsOf,
  inConditionsOf,
  isLayer,
  isStyleRule,
  putFirst,
  replaceNodes,
  ruleLike,
  styleRulesIn,
} from '../tree'
import { orderDefinitions } from './definitions'
import { type Floor, hasRoomFor, repeatGround, typesInFloor, typesInGround } from './floor'
import { type Ladder, layerOf, PROPERTIES, UNLAYERED } from './ladder'
import { type Syntax, type Weight, weightless, weightOf, withoutIds, withWeight } from './weights'

/** Unlayered `!important` declarations keep their ids, so the first layer above them leaves this much room. */
const UNLAYERED_IDS = 8

export interface Cascade extends Syntax {
  ladder: Ladder
  /** Nothing where every layer gets ids. */
  floor?: Floor
  /** The ids that every rule gets. */
  leastIds?: number
  /** Rules that have their final specificity. */
  settled?: ReadonlySet<Rule>
  /** What the root defines, for a stylesheet that comes after it. */
  rootNames?: ReadonlyMap<string, string[]>
}

/** The nodes of a rule that need one selector. */
interface Portion {
  isImportant: boolean
  /** The ground makes room for these declarations in the floor. */
  hasRoom: boolean
  nodes: ChildNode[]
}

/** A rule whose specificity does not tell it from those of other layers, so that its place in the file must. */
interface Sorted {
  rank: number
  specificity: number
  node: ChildNode
}

export function lowerLayers(root: Root, cascade: Cascade): void {
  const { ladder, floor, settled, rootNames, cssModule } = cascade
  orderDefinitions(root, ladder, cssModule ? undefined : rootNames)
  const placer = new Placer(cascade)
  replaceNodes(root, (node) => (isStyleRule(node) && !settled?.has(node) ? placer.place(node) : undefined))
  replaceNodes(root, (node) => (node.type === 'atrule' && isLayer(node) ? (node.nodes ?? []) : undefined))
  const sorted = placer.sorted.sort((a, b) => a.rank - b.rank || a.specificity - b.specificity)
  const repeated = floor && rootNames ? repeatGround(floor, placer.floorRules, cascade) : []
  putFirst(root, [...sorted.map(({ node }) => node), ...repeated])
}

class Placer {
  readonly sorted: Sorted[] = []
  readonly floorRules: Rule[] = []
  private readonly groundLevel: number
  private readonly groundRank: number
  private readonly topLevel: number

  constructor(private readonly cascade: Cascade) {
    const ground = cascade.ladder.get(cascade.floor?.ground ?? PROPERTIES)!
    this.groundLevel = ground.level
    this.groundRank = ground.rank
    this.topLevel = cascade.ladder.get(UNLAYERED)!.level
  }

  /** The rules that stay in its place. */
  place(rule: Rule): Rule[] {
    const layer = layerOf(rule)
    const { rank, isShared } = this.cascade.ladder.get(layer)!
    const selectors = parseSelectors(rule.selector)
    const isInFloor = rank < this.groundRank
    if (isInFloor && layer !== PROPERTIES) this.floorRules.push(rule.clone())

    const staying = new Map<string, ChildNode[]>()
    for (const portion of this.portionsOf(rule, rank <= this.groundRank)) {
      if (isShared || (isInFloor && !portion.isImportant)) this.sort(rule, layer, selectors, portion)
      else {
        const list = selectors.map((selector) => this.raise(selector, layer, portion)).join(', ')
        staying.set(list, [...(staying.get(list) ?? []), ...portion.nodes])
      }
    }
    if (staying.size === 1 && [...staying.values()][0].length === rule.nodes.length)
      return [Object.assign(rule, { selector: [...staying.keys()][0] })]
    return [...staying].map(([list, nodes]) => ruleLike(rule, list, nodes))
  }

  private portionsOf(rule: Rule, mayNeedRoom: boolean): Portion[] {
    const { floor } = this.cascade
    const portions: Portion[] = []
    for (const node of rule.nodes) {
      const isImportant = node.type === 'decl' && !!node.important
      const hasRoom = mayNeedRoom && !!floor && node.type === 'decl' && !isImportant && hasRoomFor(floor, node)
      const portion = portions.find((each) => each.isImportant === isImportant && each.hasRoom === hasRoom)
      if (portion) portion.nodes.push(node)
      else portions.push({ isImportant, hasRoom, nodes: [node] })
    }
    return portions
  }

  /** Important declarations compete only with one another. Among them the first layer wins, and unlayered ones lose. */
  private idsFor(layer: string, isImportant: boolean): number {
    const { ladder, leastIds = 0 } = this.cascade
    const { level } = ladder.get(layer)!
    if (!isImportant) return leastIds + Math.max(0, level - this.groundLevel)
    return leastIds + (level === this.topLevel ? 0 : UNLAYERED_IDS + this.topLevel - level)
  }

  private raise(selector: Selector, layer: string, { isImportant, hasRoom }: Portion): string {
    const { cascade } = this
    if (hasRoom && !cascade.hasSelectorLists) return withWeight(withoutIds(selector, cascade), [1, 0, 0], cascade)
    const [ids, classes] = hasRoom ? weightOf(selector) : [1, 1]
    const types = ids + classes === 0 ? typesInGround(cascade.floor!) : 0
    const own = layer === UNLAYERED ? selector : withoutIds(selector, cascade)
    return withWeight(own, [this.idsFor(layer, isImportant), 0, types], cascade)
  }

  private sort(rule: Rule, layer: string, selectors: Selector[], { isImportant, hasRoom, nodes }: Portion): void {
    const { cascade } = this
    const { rank } = cascade.ladder.get(layer)!
    for (const specificity of new Set(selectors.map(specificityOf))) {
      const takesTypes = hasRoom && cascade.hasSelectorLists && layer !== PROPERTIES
      const types = takesTypes ? typesInFloor(cascade.floor!, cascade.ladder, { layer, specificity }) : 0
      const weight: Weight = [this.idsFor(layer, isImportant), 0, types]
      const list = selectors
        .filter((selector) => specificityOf(selector) === specificity)
        .map((selector) => withWeight(withoutIds(weightless(selector, cascade), cascade), weight, cascade))
      const node = inConditionsOf(rule, ruleLike(rule, list.join(', '), copiesOf(nodes)))
      // The sign reverses the order of layers for important declarations.
      this.sorted.push({ rank: isImportant ? -rank : rank, specificity, node })
    }
  }
}

/** The selector of a rule that needs the layers themselves, if there is one. */
export function revertingLayerIn(root: Root): string | undefined {
  const reverts = (rule: Rule): boolean => declarationsOf(rule).some(({ value }) => /^revert-layer$/i.test(value))
  return styleRulesIn(root).find(reverts)?.selector
}
