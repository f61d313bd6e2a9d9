import type { Candidate } from '../../candidate/types'
import type { Node } from '../../css/ast'
import type { Theme } from '../../design/theme'

/** A rule for making CSS from a class. It holds no theme, so that the built-in ones are made once. */
export interface Utility {
  /** A static utility matches its root alone; a functional one may take a value and a modifier. */
  kind: 'static' | 'functional'
  /** `-mt` is a root of its own, beside `mt`. */
  root: string
  /**
   * The body of the class's rule, in which `&` is the class, or nothing to refuse the class. The
   * caller never changes the nodes, so they may be shared. `@property` rules go in a `hoisted` node.
   * A `--tw-sort` declaration names the property by which the rule sorts, and is not printed.
   */
  compile(candidate: Candidate, theme: Theme, className?: string): readonly Node[] | undefined
  /** The known class names of a functional utility, for suggestions and safelist patterns. */
  classNames?(theme: Theme): Iterable<string>
  /** The values of those names, and perhaps some that it refuses: nothing is compiled to list them. */
  valueNames?(theme: Theme): (string | number)[]
  /** Further names for an editor to offer, which no safelist pattern matches. */
  sampleNames?(theme: Theme): Iterable<string>
  /** What an editor offers after a class's `/`. With no list, it tries the usual ones, such as opacities. */
  modifierNames?(theme: Theme): readonly string[] | undefined
  /** `compile` uses its `className`, so its result does not serve the class under other variants. */
  readsClassName?: boolean
  /** Tried only when no other utility with this root accepts the class. */
  isFallback?: boolean
  /** Receives arbitrary values that are not valid CSS, as long as their brackets balance. */
  supportsInvalidValues?: boolean
  /** A plugin's `respectPrefix: false`: the class works without the stylesheet's prefix too. */
  ignoresPrefix?: boolean
  /** A plugin's `respectImportant: false`: only the class's own `!` makes it important. */
  ignoresImportant?: boolean
}

const NONE: readonly Utility[] = []

export class UtilityRegistry {
  private readonly byRoot = new Map<string, Utility[]>()

  /** Every utility of a root that accepts a class adds a rule, so a second definition extends the first. */
  add(utility: Utility): void {
    const others = this.byRoot.get(utility.root)
    if (others) others.push(utility)
    else this.byRoot.set(utility.root, [utility])
  }

  roots(): string[] {
    return [...this.byRoot.keys()]
  }

  get(root: string): readonly Utility[] {
    return this.byRoot.get(root) ?? NONE
  }

  all(): Utility[] {
    return [...this.byRoot.values()].flat()
  }

  *classNames(theme: Theme): Iterable<string> {
    for (const utilities of this.byRoot.values())
      for (const utility of utilities) {
        if (utility.kind === 'static') yield utility.root
        else yield* utility.classNames?.(theme) ?? []
      }
  }

  /** The roots and the values of which `classNames` are made. */
  classNameParts(theme: Theme): string[] {
    const parts = new Set<string | number>(this.byRoot.keys())
    for (const utilities of this.byRoot.values())
      for (const utility of utilities)
        for (const part of utility.valueNames?.(theme) ?? utility.classNames?.(theme) ?? []) parts.add(part)
    return Array.from(parts, String)
  }
}
