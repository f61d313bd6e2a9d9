import type { Utility, UtilityRegistry } from './registry'

/** The utilities of one root, by the classes that they are asked about. */
export interface RootUtilities {
  root: string
  statics: Utility[]
  functionals: Utility[]
  /** The functional ones that take only valid CSS in brackets. */
  strict: Utility[]
  /** The functional ones that take anything in brackets. */
  lenient: Utility[]
}

/** Ends the first word of a class. The dash of `-mt-1` ends none. */
const WORD_END = /(?!^)[-/!]/

function firstWordOf(name: string): string {
  const end = name.search(WORD_END)
  return end < 0 ? name : name.slice(0, end)
}

/** Looks up the utilities of finished registries. */
export class Roots {
  /** With `null` until a class asks: most roots are never used. */
  private readonly byRoot = new Map<string, RootUtilities | null>()
  private firstWords?: Set<string>

  constructor(private readonly registries: readonly UtilityRegistry[]) {
    for (const registry of registries) registry.roots().forEach((root) => this.byRoot.set(root, null))
  }

  readonly has = (root: string): boolean => this.byRoot.has(root)

  get(root: string): RootUtilities | undefined {
    const known = this.byRoot.get(root)
    return known === null ? this.classify(root) : known
  }

  /** False if no root can start `name`, which has no variants. */
  mayStart(name: string): boolean {
    this.firstWords ??= new Set(Array.from(this.byRoot.keys(), firstWordOf))
    return this.firstWords.has(firstWordOf(name))
  }

  private classify(root: string): RootUtilities {
    const found: RootUtilities = { root, statics: [], functionals: [], strict: [], lenient: [] }
    for (const registry of this.registries) {
      for (const utility of registry.get(root)) {
        if (utility.kind === 'static') found.statics.push(utility)
        else {
          found.functionals.push(utility)
          found[utility.supportsInvalidValues ? 'lenient' : 'strict'].push(utility)
        }
      }
    }
    this.byRoot.set(root, found)
    return found
  }
}
