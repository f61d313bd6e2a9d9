// Which of two classes wins on one element: as the root means it, and with other stylesheets on the page.
import type { CompiledStylesheet } from '../../../core/design/stylesheet'
import { physicalSlotsOf } from '../../compare/changes/order'
import { type Block, readBlocks } from '../../compare/rules/blocks'
import { type Cascade, CascadeReader, type Rule } from '../../compare/rules/cascade'
import { exclude } from '../../compare/rules/conditions'
import type { Setting } from '../../compare/rules/settings'
import { Values } from '../../compare/values/values'

/** One longhand that a class sets. */
interface Claim {
  rule: Rule
  setting: Setting
  /** The greater wins, compared from the left. */
  weight: number[]
}

/** By class, and then by the physical property of an element or of one of its pseudo-elements. */
type Claims = Map<string, Map<string, Claim[]>>

export interface Change {
  property: string
  /** The rule that now wins is `!important`. */
  isImportant: boolean
  /** The root's utilities stand in a cascade layer. */
  isLayered: boolean
}

export class Winners {
  private readonly values = new Values()
  private readonly variables = new Map<string, string>()
  private readonly meant: Claims
  private readonly actual: Claims

  /** `page` is the CSS of the page in its order, with the root's rules for `classes` in it. */
  constructor(sheet: CompiledStylesheet, classes: ReadonlySet<string>, page: readonly Block[]) {
    const { design } = sheet
    const sorted = [...classes]
      .flatMap((name) =>
        design
          .generate(name)
          .slice(-1)
          .map(({ order }) => ({ name, order })),
      )
      .sort((a, b) => design.compare(a.order, b.order))
    const reader = new CascadeReader(this.values)
    this.meant = claimsIn(reader.read(readBlocks(sorted.map(({ name }) => sheet.cssOf(name)).join('\n'), '')), classes)
    this.actual = claimsIn(reader.read(page), classes)
    for (const { selectors, declarations } of page)
      if (selectors?.includes(':root'))
        for (const { property, value } of declarations) this.variables.set(property, value)
  }

  /** A property that `loser` should win against `winner`, and does not. */
  findReversal(winner: string, loser: string): Change | undefined {
    for (const [slot, claims] of this.meant.get(winner) ?? []) {
      for (const meantToWin of this.meant.get(loser)?.get(slot) ?? []) {
        const holdsThen = ({ rule }: Claim): boolean => !exclude(rule.conditions, meantToWin.rule.conditions)
        const rivals = claims.filter(holdsThen)
        if (rivals.length === 0 || rivals.some((each) => beats(each, meantToWin))) continue
        const first = this.strongest(winner, slot, rivals, holdsThen)
        const second = this.strongest(loser, slot, [meantToWin], holdsThen)
        if (first && second && beats(first, second) && !this.haveSameValue(first, second))
          return changeOf(first, second)
      }
    }
    return undefined
  }

  /** A property to which the page gives another value than the root does, under the class's own conditions. */
  findNewValue(name: string): Change | undefined {
    for (const [slot, claims] of this.meant.get(name) ?? []) {
      for (const claim of claims) {
        const isAlike = ({ rule }: Claim): boolean => rule.conditions.join() === claim.rule.conditions.join()
        const [meant, actual] = [strongestOf(claims.filter(isAlike))!, this.strongest(name, slot, [claim], isAlike)]
        // Versions of Tailwind reach one result through different variables, which only a browser could compare.
        const isPlain = (each: Claim): boolean => !/var\(|infinity/.test(this.resolved(each))
        if (!actual || actual.setting.value.property !== meant.setting.value.property) continue
        if (isPlain(meant) && isPlain(actual) && !this.haveSameValue(meant, actual))
          return changeOf(
            actual,
            ...this.actual
              .get(name)!
              .get(slot)!
              .filter((each) => each !== actual),
          )
      }
    }
    return undefined
  }

  /** Among the page's rules that match what one of `meant` does. */
  private strongest(
    name: string,
    slot: string,
    meant: readonly Claim[],
    counts: (claim: Claim) => boolean,
  ): Claim | undefined {
    const isCopy = ({ rule }: Claim): boolean => meant.some((each) => each.rule.target.match === rule.target.match)
    return strongestOf((this.actual.get(name)?.get(slot) ?? []).filter((claim) => isCopy(claim) && counts(claim)))
  }

  private haveSameValue(a: Claim, b: Claim): boolean {
    const { property } = a.setting.value
    return this.values.areSame({ property, text: this.resolved(a) }, { property, text: this.resolved(b) })
  }

  /** With the theme's variables filled in, and Tailwind 3's opacity at its default. */
  private resolved({ setting }: Claim): string {
    return setting.value.text.replace(/var\((--[\w-]+)(?:,[^()]*)?\)/g, (call, name: string) =>
      /^--tw-\w+-opacity$/.test(name) ? '1' : (this.variables.get(name) ?? call),
    )
  }
}

function changeOf({ setting }: Claim, loser?: Claim): Change {
  const { property, important } = setting.declaration
  return { property, isImportant: important && !loser?.setting.declaration.important, isLayered: !!loser?.rule.layer }
}

function beats(a: Claim, b: Claim): boolean {
  const index = a.weight.findIndex((part, place) => part !== b.weight[place])
  return index >= 0 && a.weight[index] > b.weight[index]
}

function strongestOf(claims: readonly Claim[]): Claim | undefined {
  return claims.reduce<Claim | undefined>((best, claim) => (best && beats(best, claim) ? best : claim), undefined)
}

function claimsIn({ rules, layers }: Cascade, classes: ReadonlySet<string>): Claims {
  const ranks = rankLayers([...new Set(layers.map(({ name }) => name))])
  const claims: Claims = new Map()
  for (const rule of rules.values()) {
    const { target, layer, settings } = rule
    const name = target.classes.findLast((each) => classes.has(each))
    if (name === undefined) continue
    const slots = claims.get(name) ?? claims.set(name, new Map()).get(name)!
    for (const list of settings.byProperty.values()) {
      const setting = list.at(-1)!
      if (setting.property.startsWith('--')) continue
      const { important } = setting.declaration
      const weight = [Number(important), ranks.get(layer)! * (important ? -1 : 1), target.specificity, setting.order]
      // `space-x-2` and `*:p-2` style the children, and so do not compete with what styles the element.
      const subject =
        target.pseudoElement +
        (target.classes.at(-1) === name && !/>/.test(rule.selector.replace(/\\./g, '')) ? '' : '>')
      for (const property of physicalSlotsOf(setting.property, false)) {
        const slot = `${subject} ${property}`
        slots.set(slot, [...(slots.get(slot) ?? []), { rule, setting, weight }])
      }
    }
  }
  return claims
}

/** From the weakest. A layer's own rules beat those of its sublayers, and rules in no layer beat all. */
function rankLayers(names: readonly string[]): Map<string, number> {
  const parentOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')))
  const orderIn = (parent: string): string[] => [
    ...names.filter((name) => parentOf(name) === parent).flatMap(orderIn),
    parent,
  ]
  return new Map(orderIn('').map((name, rank) => [name, rank]))
}
