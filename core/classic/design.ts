import { splitClassName } from '../candidate/split'
import { configValue, themePaths } from '../config/lookup'
import type { ResolvedConfig } from '../config/resolve'
import { type Node, type Rule, rule, type Source } from '../css/ast'
import { withImportant } from '../css/important'
import type { DesignSystem, GeneratedRule, OwnClasses } from '../design/design-system'
import type { ListedClass, ListedVariant } from '../design/listing'
import { once } from '../once'
import { Theme } from '../design/theme'
import { asApplied, placeApplied } from './directives/apply'
import { expandSafelist, listClasses, listWithModifiers } from './class-names'
import { CONVENTIONS } from './conventions'
import type { Definitions, Fixed, Place } from './definitions'
import { finish } from './finish'
import { type Match, matchClass } from './match'
import { compareDefinitions, compareOrders, LAYER_ORDER, type Order, plainOrder } from './order'
import { mapRules, rulesIn } from './rules'
import { queryOf, readScreens } from '../config/screens'
import { underScope } from './selectors'
import { themeValue } from '../config/tailwind3/theme-values'
import type { Variants } from './variants/registry'
import { applyVariants, type Stack } from './variants/stack'

export interface ClassicParts {
  config: ResolvedConfig
  definitions: Definitions
  variants: Variants
  /** The `@tailwind` lines that the stylesheet has. */
  slots: ReadonlySet<string>
  /** The files of the stylesheet, in the order of their rules. */
  files: readonly Source[]
}

interface ParsedClass {
  /** As written, with its last separator. */
  start: string
  variants: string[]
  isImportant: boolean
  base: string
}

type ClassicRule = GeneratedRule<Order>

const NONE: never[] = []
/** Sorts after `!name`, as any plain name does. A shared rule's place must not depend on which class asked first. */
const AFTER_IMPORTANT = '#'
/** Stands for `&` while a variant is applied to rules that have no class yet. */
const SUBJECT = 'weft-subject'

export class ClassicDesign implements DesignSystem<Order> {
  readonly dialect = 'classic'
  readonly conventions = CONVENTIONS
  readonly theme = new Theme()
  readonly separator: string
  readonly compare = compareOrders
  readonly compareApplied = compareDefinitions
  readonly placeApplied = placeApplied
  readonly sortsOwnRules = true
  readonly appliesInKeyframes = true
  readonly finish = finish
  readonly blocklist: ReadonlySet<string>
  /** A rule with several classes is printed once, however many of them are used. */
  private readonly plainRules = new Map<Fixed, ClassicRule>()

  constructor(private readonly parts: ClassicParts) {
    this.separator = parts.config.separator
    this.blocklist = new Set(parts.config.blocklist)
  }

  get permanentRules(): ClassicRule[] {
    const { defaults, permanent } = this.parts.definitions
    const nodes = ['*, ::before, ::after', '::backdrop'].map((selector) => rule(selector, defaults))
    return [
      { nodes, slot: 'base', order: plainOrder(LAYER_ORDER.defaults, 0) },
      ...permanent.map((fixed) => this.plainRule(fixed)),
    ]
  }

  get safelist(): string[] {
    return expandSafelist(this.parts.config, this.parts.definitions)
  }

  generate(className: string): readonly ClassicRule[] {
    const parsed = this.parse(className)
    const matches = this.match(parsed.base)
    if (matches.length === 0 || this.blocklist.has(className)) return NONE
    return matches.flatMap((match) => {
      const { fixed, layer } = match
      if (fixed?.printedStacks?.has(parsed.start) && !parsed.isImportant) return NONE
      if (fixed && className === parsed.base) return this.plainRule(fixed)
      if (layer !== 'base' && !this.parts.slots.has(layer)) return NONE
      return this.vary(match, parsed, className).map((each) => ({
        ...each,
        ...this.emphasized(each.nodes, match),
        isWritten: fixed !== undefined,
      }))
    })
  }

  rulesToApply(className: string, own: OwnClasses): readonly ClassicRule[] {
    const parsed = this.parse(className)
    const rules = [...this.appliedDefinitions(parsed), ...this.appliedOwnRules(parsed, own)]
    const { prefix } = this.parts.config
    if (rules.length > 0 || !prefix) return rules
    return this.appliedDefinitions({ ...parsed, base: parsed.base.replace(/^-?/, (dash) => dash + prefix) })
  }

  wrapInVariant(variant: string, body: readonly Node[]): Node[] | undefined {
    const stack = this.stackOf([variant])
    const nodes = [rule(`.${SUBJECT}`, [...body])]
    return stack && applyVariants(nodes, stack, SUBJECT, SUBJECT).flatMap((each) => asApplied(each.nodes, SUBJECT))
  }

  copyForVariant(variant: string, own: Rule, name: string): Node[] | undefined {
    const stack = this.stackOf([variant])
    return stack && applyVariants([own], stack, name, variant + this.separator + name).flatMap(({ nodes }) => nodes)
  }

  readonly screens = once(
    (): ReadonlyMap<string, string> =>
      new Map(readScreens(this.parts.config.theme.screens).map((screen) => [screen.name, queryOf(screen, 'prefixes')])),
  )

  themeValue(path: string): string | undefined {
    return themeValue(this.parts.config.theme, path)
  }

  configValue(path: string): string | undefined {
    return configValue(this.parts.config, path)
  }

  classNames(): Iterable<string> {
    return listClasses(this.parts.definitions)
  }

  variantNames(): Iterable<string> {
    return this.parts.variants.names()
  }

  listClasses(): ListedClass[] {
    return listWithModifiers(this.parts.definitions, Object.keys(this.parts.config.theme.opacity ?? {}))
  }

  listVariants(): ListedVariant[] {
    return this.parts.variants.list()
  }

  themePaths(): Iterable<string> {
    return themePaths(this.parts.config.theme)
  }

  private parse(className: string): ParsedClass {
    const variants = splitClassName(className, this.separator)
    const last = variants.pop()!
    const isImportant = last[0] === '!'
    return {
      start: className.slice(0, className.length - last.length),
      variants,
      isImportant,
      base: isImportant ? last.slice(1) : last,
    }
  }

  private match(base: string): Match[] {
    return matchClass(base, this.parts.definitions, this.parts.config.theme)
  }

  private stackOf(names: readonly string[]): Stack | undefined {
    const stack = names.map((name) => this.parts.variants.resolve(name))
    return stack.every((branches) => branches.length > 0) ? stack.reverse() : undefined
  }

  /** The rules of a match under the class's variants and its `!`, with `className` in their selectors. */
  private vary(match: Match, { variants, isImportant, base }: ParsedClass, className: string): ClassicRule[] {
    const stack = this.stackOf(variants)
    if (!stack) return NONE
    const { layer, index, property } = match
    const nodes = isImportant ? withImportant(match.nodes, true) : match.nodes
    const varied =
      className === base && stack.length === 0
        ? [{ nodes, variants: NONE, alternative: 0 }]
        : applyVariants(nodes, stack, base, className)
    return varied.map(({ nodes, variants, alternative }, part) => ({
      nodes,
      slot: stack.length > 0 ? 'variants' : layer,
      order: { layer: LAYER_ORDER[layer], variants, alternative, property, index, className, part },
    }))
  }

  private plainRule(definition: Fixed): ClassicRule {
    const fixed = definition.first ?? definition
    let generated = this.plainRules.get(fixed)
    if (!generated) {
      const order = { ...plainOrder(LAYER_ORDER[fixed.layer], fixed.index), className: AFTER_IMPORTANT }
      this.plainRules.set(
        fixed,
        (generated = { ...this.emphasized(fixed.nodes(), fixed), slot: fixed.layer, order, isWritten: true }),
      )
    }
    return generated
  }

  /** Applies the config's `important`. As in Tailwind 3, a selector covers what `@apply` adds, and `true` does not. */
  private emphasized(nodes: readonly Node[], { respectImportant }: Place): Pick<ClassicRule, 'nodes' | 'rewrite'> {
    const { important } = this.parts.config
    if (!important || !respectImportant) return { nodes }
    if (important === true) return { nodes: withImportant(nodes, true) }
    return {
      nodes,
      rewrite: (flat) => mapRules(flat, (each) => ({ ...each, selector: underScope(each.selector, important) })),
    }
  }

  private appliedDefinitions(parsed: ParsedClass): ClassicRule[] {
    const className = parsed.start + (parsed.isImportant ? '!' : '') + parsed.base
    // What the stylesheet prints itself is among its own classes.
    return this.match(parsed.base)
      .filter(({ fixed }) => !fixed?.printedStacks)
      .flatMap((match) => this.vary({ ...match, nodes: withImportant(match.nodes, false) }, parsed, className))
      .map((generated) => ({ ...generated, nodes: asApplied(generated.nodes, className) }))
  }

  /** They follow the utilities, in the order in which they are written. */
  private appliedOwnRules({ variants, isImportant, base }: ParsedClass, own: OwnClasses): ClassicRule[] {
    const stack = this.stackOf(variants)
    const { files } = this.parts
    return ((stack && own(base)) ?? NONE).flatMap((node) => {
      const { source, start = 0 } = rulesIn([node])[0]?.span ?? {}
      const file = source && files.includes(source) ? files.indexOf(source) : files.length
      const order = { ...plainOrder(LAYER_ORDER.own, file * 2 ** 32 + start), className: base }
      const nodes = isImportant ? withImportant([node], true) : [node]
      if (variants.length === 0) return { nodes, slot: 'utilities', order }
      return applyVariants([rule(`.${SUBJECT}`, nodes)], stack!, SUBJECT, SUBJECT).map(
        ({ nodes, ...place }): ClassicRule => ({
          nodes: asApplied(nodes, SUBJECT),
          slot: 'variants',
          order: { ...order, ...place },
        }),
      )
    })
  }
}
