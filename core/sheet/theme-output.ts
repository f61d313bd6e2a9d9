import { declaration, type Node, rule, type Span } from '../css/ast'
import { escapeIdentifier } from '../css/escape'
import { variablesIn } from '../css/variables'
import { locating } from '../diagnostics/diagnostic'
import type { Expander } from '../directives/expander'
import type { Theme } from '../design/theme'
import { animationNames, KEYFRAMES, themeUsesOf } from './uses'

/** A variable that may be printed, with its functions resolved. */
interface Variable {
  node: Node
  /** The variables and keyframes that its value needs. */
  uses: string[]
  /** In the order of the theme. */
  place: number
}

/** As in Tailwind, a variable that leads back to itself is in use: shadcn/ui has `--font-sans: var(--font-sans)`. */
function reachedByCycles(values: ReadonlyMap<string, Variable>, theme: Theme): Iterable<string> {
  const keysIn = (value?: Variable): string[] => value?.uses.flatMap((name) => theme.keyOfVariable(name) ?? []) ?? []
  const users = new Map<string, number>()
  for (const value of values.values()) for (const key of keysIn(value)) users.set(key, (users.get(key) ?? 0) + 1)
  // Taking away every key that no other one uses leaves the cycles and what they use.
  const unused = [...values.keys()].filter((key) => !users.has(key))
  for (const user of unused)
    for (const key of keysIn(values.get(user))) {
      const left = users.get(key)! - 1
      if (left > 0) users.set(key, left)
      else if (users.delete(key)) unused.push(key)
    }
  return users.keys()
}

/** Prints the variables and keyframes of the theme that are in use. */
export class ThemeOutput {
  private readonly theme: Theme
  /** By key. */
  private readonly values = new Map<string, Variable>()
  private readonly keyframes: { name: string; nodes: readonly Node[] }[]
  private readonly keyframeNames: Set<string>
  /** In use whatever the classes. */
  private readonly permanent = new Set<string>()

  constructor({ design, functions }: Expander, printsVariables: boolean) {
    this.theme = design.theme
    for (const [key, { value, options, span }] of printsVariables ? this.theme.entries : []) {
      if (options.reference) continue
      const resolved = locating(span, () => functions.inValue(value))
      if (resolved === 'initial') continue
      const name = this.theme.variableName(key)
      const uses = variablesIn(resolved)
      if (key.startsWith('--animate-')) for (const word of animationNames(resolved)) uses.push(KEYFRAMES + word)
      const node = declaration(escapeIdentifier(name), resolved)
      node.span = span
      this.values.set(key, { node, uses, place: this.values.size })
      if (options.static) this.permanent.add(name)
    }
    for (const key of reachedByCycles(this.values, this.theme)) this.permanent.add(this.theme.variableName(key))
    this.keyframes = this.theme.keyframes.map(({ rule }) => ({ name: rule.params, nodes: functions.inNodes([rule]) }))
    this.keyframeNames = new Set(this.keyframes.map(({ name }) => name))
    for (const { nodes } of this.keyframes) for (const use of themeUsesOf(nodes)) this.permanent.add(use)
  }

  /** Whether a candidate names a variable or keyframes that would be printed for it. */
  has(candidate: string): boolean {
    if (candidate.startsWith(KEYFRAMES)) return this.keyframeNames.has(candidate.slice(KEYFRAMES.length))
    const key = this.theme.keyOfVariable(candidate)
    return key !== undefined && this.values.has(key) && this.theme.variableName(key) === candidate
  }

  /** Whether a use that a rule makes has to do with the theme. */
  readonly knows = (use: string): boolean => {
    return use.startsWith(KEYFRAMES) ? this.has(use) : this.theme.keyOfVariable(use) !== undefined
  }

  /** Adds to `uses` all that follows from them. */
  print(uses: Set<string>, span: Span | undefined): { variables: Node[]; keyframes: Node[] } {
    const used = new Set<Variable>()
    const add = (use: string): unknown => uses.add(use)
    this.permanent.forEach(add)
    // A set visits what is added while it is read.
    uses.forEach((use) => {
      const variable = this.values.get(this.theme.keyOfVariable(use) ?? '')
      if (variable) used.add(variable)
      variable?.uses.forEach(add)
    })

    const nodes = [...used].sort((a, b) => a.place - b.place).map(({ node }) => node)
    const root = { ...rule(':root, :host', nodes), span }
    return {
      variables: root.nodes.length > 0 ? [root] : [],
      keyframes: this.keyframes.flatMap(({ name, nodes }) => (uses.has(KEYFRAMES + name) ? nodes : [])),
    }
  }
}
