import { type Node } from '../css/ast'
import { staysInPlace } from '../css/contained'
import { flattenNodes } from '../css/flatten'
import { type Piece, toPieces } from '../css/print'
import type { GeneratedRule } from '../design'
import { type Diagnostic, DiagnosticError } from '../diagnostics/diagnostic'
import type { Expander } from '../directives/expander'
import { LIMITS } from '../limits'
import type { SlotPlace } from './layout'
import type { ThemeOutput } from './theme-output'
import { addThemeUses } from './uses'

/** A generated rule, ready to be joined with others. */
export interface PrintedRule {
  slot: SlotPlace
  order: unknown
  pieces: Piece[]
  hoisted: Node[]
  /** The variables and keyframes of the theme that it needs. */
  uses: string[]
  /** The number of the last build that wanted it, or 0 while it has no place in the order. */
  wantedBy: number
}

/** What one candidate adds to the output. */
export interface Effect {
  rules: PrintedRule[]
  /** The candidate itself, if it names something of the theme. */
  use?: string
  warning?: Diagnostic
}

/** Misses are cheap to find again, and a long watch must not keep every word that was ever typed. */
const MOST_CACHED = 1_000_000

/** Compiles, flattens and prints each class once. */
export class Classes {
  private readonly effects = new Map<string, Effect | null>()
  /** A dialect may give one rule to several classes, and it is printed once. */
  private readonly printed = new WeakMap<GeneratedRule, PrintedRule | undefined>()

  constructor(
    private readonly expander: Expander,
    private readonly slots: ReadonlyMap<string, SlotPlace>,
    private readonly theme: ThemeOutput,
    private readonly blocked: ReadonlySet<string>,
  ) {}

  effectOf(candidate: string): Effect | null {
    let effect = this.effects.get(candidate)
    if (effect !== undefined) return effect
    if (this.effects.size >= MOST_CACHED)
      for (const [name, known] of this.effects) if (!known) this.effects.delete(name)
    this.effects.set(candidate, (effect = this.compile(candidate)))
    return effect
  }

  /** Nothing if the stylesheet has no slot for it, or if `isChecked` and its text would not stay in its place. */
  print(generated: GeneratedRule, isChecked = false): PrintedRule | undefined {
    if (this.printed.has(generated)) return this.printed.get(generated)
    const slot = this.slots.get(generated.slot)
    if (!slot) return undefined
    const { design } = this.expander
    const nested = slot.rules.reduceRight((nodes, rule) => [{ ...rule, nodes: nodes as Node[] }], generated.nodes)
    const { nodes, hoisted } = flattenNodes(this.expander.resolve(nested), design.nesting ?? 'text')
    const flat = design.finish?.(nodes) ?? nodes
    if (isChecked && !(staysInPlace(flat) && staysInPlace(hoisted))) return undefined

    const pieces = toPieces(flat, slot.conditions)
    for (const piece of pieces) piece.span = slot.span
    const uses = [...addThemeUses(hoisted, addThemeUses(flat, new Set()))].filter((use) => this.theme.knows(use))
    const printed = { slot, order: generated.order, pieces, hoisted, uses, wantedBy: 0 }
    this.printed.set(generated, printed)
    return printed
  }

  private compile(candidate: string): Effect | null {
    if (candidate.length > LIMITS.candidateLength || this.blocked.has(candidate)) return null
    if (candidate.startsWith('--') && this.theme.has(candidate)) return { rules: [], use: candidate }
    try {
      return this.expander.limited('classExpansion', () => this.generate(candidate))
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError)) throw thrown
      // Any text may be a candidate, so none can fail the build.
      const message = `The class \`${candidate}\` gets no CSS. ${thrown.diagnostic.message}`
      return { rules: [], warning: { ...thrown.diagnostic, severity: 'warning', message } }
    }
  }

  private generate(candidate: string): Effect | null {
    const generated = this.expander.design.generate(candidate)
    if (generated.length === 0) return null
    const isChecked = candidate.includes('[') || candidate.includes('(')
    const rules = generated.flatMap((rule) => this.print(rule, isChecked) ?? [])
    return rules.length > 0 ? { rules } : null
  }
}
