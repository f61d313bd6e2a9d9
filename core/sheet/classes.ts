import type { GeneratedRule } from '../design/design-system'
import { type Diagnostic, DiagnosticError } from '../diagnostics/diagnostic'
import type { Expander } from '../directives/expander'
import { LIMITS } from '../limits'
import type { SlotPlace } from './layout'
import { type PrintedRule, Printer } from './printer'
import type { ThemeOutput } from './theme-output'

/** What one candidate adds to the output. */
export interface Effect {
  rules: PrintedRule[]
  /** The candidate itself, if it names something of the theme. */
  use?: string
  warning?: Diagnostic
}

const BRACKET = /[[(]/

/** Misses are cheap to find again, and a long watch must not keep every word that was ever typed. */
const MOST_CACHED = 1_000_000

/** Compiles, flattens and prints each class once. */
export class Classes {
  private readonly effects = new Map<string, Effect | null>()
  /** A dialect may give one rule to several classes, and it is printed once. */
  private readonly printed = new WeakMap<GeneratedRule, PrintedRule | undefined>()
  private readonly printers = new Map<string, Printer>()
  private readonly lastBuild: { names: string[]; effects: (Effect | null)[] } = { names: [], effects: [] }

  constructor(
    private readonly expander: Expander,
    slots: ReadonlyMap<string, SlotPlace>,
    private readonly theme: ThemeOutput,
    private readonly blocked: ReadonlySet<string>,
  ) {
    for (const [name, slot] of slots) this.printers.set(name, new Printer(expander, slot, theme))
  }

  effectOf(candidate: string): Effect | null {
    let effect = this.effects.get(candidate)
    if (effect !== undefined) return effect
    if (this.expander.design.mayBeClass?.(candidate) === false) return null
    if (this.effects.size >= MOST_CACHED)
      for (const [name, known] of this.effects) if (!known) this.effects.delete(name)
    this.effects.set(candidate, (effect = this.compile(candidate)))
    return effect
  }

  /** Those of a whole build. Most names stand where they stood last time, and comparing is faster than looking up. */
  effectsOf(...lists: Iterable<string>[]): readonly (Effect | null)[] {
    const { names, effects } = this.lastBuild
    let count = 0
    for (const list of lists) {
      const given: string[] = Array.isArray(list) ? list : Array.from(list)
      for (let index = 0; index < given.length; index++, count++) {
        if (count < names.length && names[count] === given[index]) continue
        effects[count] = this.effectOf(given[index])
        names[count] = given[index]
      }
    }
    names.length = effects.length = count
    return effects
  }

  /** Nothing if the stylesheet has no slot for it, or if `isChecked` and its text would not stay in its place. */
  print(generated: GeneratedRule, isChecked = false): PrintedRule | undefined {
    const printer = this.printers.get(generated.slot)
    if (generated.parts) return printer?.print(generated, isChecked)
    if (!this.printed.has(generated)) this.printed.set(generated, printer?.print(generated, isChecked))
    return this.printed.get(generated)
  }

  private compile(candidate: string): Effect | null {
    if (candidate.length > LIMITS.candidateLength || this.blocked.has(candidate)) return null
    if (candidate.startsWith('--') && this.theme.has(candidate)) return { rules: [], use: candidate }
    const isChecked = BRACKET.test(candidate)
    let generated: readonly GeneratedRule[] = []
    try {
      return this.expander.limited('classExpansion', () => {
        generated = this.expander.design.generate(candidate)
        if (generated.length === 0) return null
        const rules: PrintedRule[] = []
        for (let index = 0; index < generated.length; index++) {
          const printed = this.print(generated[index], isChecked)
          if (printed) rules.push(printed)
        }
        return rules.length > 0 ? { rules } : null
      })
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError)) throw thrown
      if (!isChecked && generated.some((rule) => rule.isWritten)) return { rules: [], warning: thrown.diagnostic }
      // Any text may be a candidate, so none can fail the build by itself.
      const message = `The class \`${candidate}\` gets no CSS. ${thrown.diagnostic.message}`
      return { rules: [], warning: { ...thrown.diagnostic, severity: 'warning', message } }
    }
  }
}
