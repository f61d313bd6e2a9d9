import { isAtRule, type Node } from '../css/ast'
import { joinPieces } from '../css/print'
import { classesIn } from '../css/selector'
import { joinPiecesWithMap } from '../css/source-map'
import { HOLDS_URL, urlsIn } from '../css/urls'
import { someNode, walk } from '../css/walk'
import type { DesignSystem } from '../design/design-system'
import type { CompiledStylesheet, ContentOptions, Isolation, Rendering, SourceEntry } from '../design/stylesheet'
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { Expander } from '../directives/expander'
import { once } from '../once'
import { compareText } from '../text'
import { assemble, type Assembly } from './assemble'
import { Classes } from './classes'
import type { Context } from '../directives/context'
import { keepGlobals } from './css-module'
import { layOut, settleSlots } from './layout'
import type { PrintedRule } from './printer'
import type { Referenced } from './reference'
import { Runs } from './runs'
import { SortedRules } from './sorted-rules'
import { ThemeOutput } from './theme-output'
import { KEYFRAMES, themeUsesOf } from './uses'

interface SheetParts {
  /** The stylesheet without its definitions. */
  written: readonly Node[]
  expander: Expander
  /** Expands the directives and the functions in its own rules. */
  resolve(nodes: Node[]): readonly Node[]
  cssModule: boolean
  forReferences(): Referenced
}

/** A stylesheet whose own rules are printed, and that adds those of the classes at each build. */
export class Sheet implements CompiledStylesheet {
  readonly isPlain = false
  readonly design: DesignSystem
  readonly isRoot: boolean
  readonly usesCandidates: boolean
  readonly usesModuleGraph: boolean
  readonly sources: readonly SourceEntry[]
  readonly content: ContentOptions
  readonly isolation?: Isolation
  readonly inlined: ReadonlySet<string>
  readonly dependencies: readonly string[]
  readonly warnings: readonly Diagnostic[]
  readonly usedVariables: readonly string[]
  private readonly assembly: Assembly
  private readonly classes: Classes
  private readonly sorted: SortedRules
  private readonly runs = new Runs()
  private readonly permanentRules: PrintedRule[]
  readonly forReferences: () => Referenced
  private readonly safelist: readonly string[]

  constructor({ written, resolve, expander, cssModule, forReferences }: SheetParts, context: Context) {
    const design = (this.design = expander.design)
    const own = withoutReferences(written)
    settleSlots(own)
    const uses = new Set<string>()
    const resolved = resolve(own)
    this.forReferences = forReferences
    this.isRoot = someNode(own, (node) => isAtRule(node, 'tailwind') && node.params === 'utilities')
    const leavesGlobals = cssModule && !this.isRoot
    const layout = layOut(leavesGlobals ? keepGlobals(resolved, own, design, uses) : resolved, design)
    const theme = new ThemeOutput(expander, layout.slots.has('theme'))
    for (const use of themeUsesOf(layout.flat)) uses.add(use)

    this.assembly = { design, layout, theme, leavesGlobals }
    this.classes = new Classes(expander, layout.slots, theme, context.blocked)
    this.sorted = new SortedRules(design)
    this.usesCandidates = layout.slots.size > 0
    this.permanentRules = this.usesCandidates
      ? design.permanentRules.flatMap((rule) => this.classes.print(rule) ?? [])
      : []
    this.safelist = this.usesCandidates ? [...context.inlined, ...design.safelist] : []
    this.usedVariables = [...uses].filter((use) => !use.startsWith(KEYFRAMES) || theme.has(use))
    this.usesModuleGraph = context.usesModuleGraph
    this.sources = context.sources
    this.content = context.content
    this.isolation = context.isolation
    this.inlined = context.inlined
    this.dependencies = [...context.dependencies]
    this.warnings = context.warnings
  }

  affects(candidate: string): boolean {
    return this.usesCandidates && this.classes.effectOf(candidate) !== null
  }

  cssOf(candidate: string): string {
    return joinPieces(this.classes.effectOf(candidate)?.rules.flatMap(({ pieces }) => pieces) ?? [])
  }

  urlsOf(candidate: string): readonly string[] {
    const rules = this.classes.effectOf(candidate)?.rules ?? []
    if (!rules.some(holdsUrl)) return []
    return rules.flatMap(({ pieces }) => urlsIn(pieces.map(({ node }) => node)))
  }

  readonly definedClasses = once((): ReadonlySet<string> => {
    const names = new Set<string>()
    const permanent = this.permanentRules.flatMap(({ pieces }) => pieces.map(({ node }) => node))
    walk([...this.assembly.layout.flat, ...permanent], (node) => {
      if (node.kind === 'rule') for (const name of classesIn(node.selector)) names.add(name)
    })
    return names
  })

  render(candidates: Iterable<string>, { sourceMap = false } = {}): Rendering {
    const uses = new Set(this.usedVariables)
    const warnings = new Set<Diagnostic>()
    const wanted = [...this.permanentRules]
    const effects = this.usesCandidates ? this.classes.effectsOf(this.safelist, candidates) : []
    // A build runs too seldom to be optimised, and until then `for…of` allocates at each step.
    for (let index = 0; index < effects.length; index++) {
      const effect = effects[index]
      if (!effect) continue
      for (let place = 0; place < effect.rules.length; place++) wanted.push(effect.rules[place])
      if (effect.use) uses.add(effect.use)
      if (effect.warning) warnings.add(effect.warning)
    }
    const rules = this.sorted.sort(wanted)
    const output = sourceMap
      ? joinPiecesWithMap(assemble(this.assembly, rules, uses))
      : { css: joinPieces(assemble(this.assembly, this.runs.of(rules), uses)) }
    return { ...output, warnings: [...warnings].sort((a, b) => compareText(a.message, b.message)) }
  }
}

function holdsUrl({ pieces }: PrintedRule): boolean {
  for (let index = 0; index < pieces.length; index++) if (HOLDS_URL.test(pieces[index].text)) return true
  return false
}

/** A copy, since `@apply` still looks classes up in the whole. */
function withoutReferences(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (isAtRule(node, 'reference')) return []
    if (node.kind === 'declaration' || node.kind === 'comment' || !node.nodes?.length) return [node]
    const kept = withoutReferences(node.nodes)
    return kept.length > 0 ? [{ ...node, nodes: kept }] : []
  })
}
