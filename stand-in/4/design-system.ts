// Our design system, in the shape of the one that the tools of Tailwind 4 load.
import { splitClassName } from '../../core/candidate/split'
import { printCss } from '../../core/css/print'
import type { Theme } from '../../core/design/theme'
import { once } from '../../core/once'
import { type Design, unlessMistaken } from '../../project/design/design'
import { designOfStylesheet, type ToolHost } from '../../project/design/from-stylesheet'
import { orderOfVariants, type VariantEntry, variantsOf } from '../../project/design/variants'
import { type AstNode, toAst } from './ast'

type ClassOrder = [name: string, order: bigint | null][]

/** Tools take a parsed class and a parsed variant as opaque, so each is its text. */
interface Candidate {
  raw: string
  variants: string[]
}

export interface DesignSystem {
  theme: ThemeView
  invalidCandidates: Set<string>
  getClassList(): [name: string, { modifiers: string[] }][]
  getVariants(): VariantEntry[]
  getClassOrder(names: string[]): ClassOrder
  candidatesToCss(names: string[]): (string | null)[]
  candidatesToAst(names: string[]): AstNode[][]
  resolveThemeValue(path: string, forceInline?: boolean): string | undefined
  parseCandidate(name: string): Candidate[]
  printCandidate(candidate: Candidate): string
  compileAstNodes(candidate: Candidate): { node: AstNode }[]
  printVariant(variant: string): string
  getVariantOrder(): Map<string, number>
}

/** eslint-plugin-tailwindcss sends it from a worker, and hangs if a function is among its own properties. */
class ThemeView {
  readonly prefix: string | null
  readonly values: Map<string, { value: string }>

  constructor({ prefix, entries }: Theme) {
    this.prefix = prefix ?? null
    this.values = new Map(Array.from(entries, ([key, { value }]) => [key, { value }]))
  }

  entries(): [string, { value: string }][] {
    return Array.from(this.values, ([key, entry]) => [this.prefix ? `--${this.prefix}-${key.slice(2)}` : key, entry])
  }
}

export async function loadDesignSystem(css: string, tool: ToolHost = {}): Promise<DesignSystem> {
  // The language server first calls with no folder. Unless asked for a stylesheet then, it inlines all imports itself.
  if (tool.base === undefined) await Promise.allSettled([tool.loadStylesheet?.('tailwindcss', '.')])
  try {
    return shaped(await designOfStylesheet(css, tool))
  } catch (thrown) {
    // The language server turns itself off and says nothing. It does show what is printed.
    if (tool.base !== undefined && process.argv.some((word) => /^--(?:stdio|node-ipc)$/.test(word)))
      console.error(`weftcss: ${(thrown as Error).message}`)
    throw thrown
  }
}

function shaped(design: Design): DesignSystem {
  const { system } = design
  const { theme } = system
  const seenVariants = new Set<string>()
  const variants = once(() => variantsOf(design))
  /** It alone adds this key. It takes a class with no order for an unknown one, and fails on any two that conflict. */
  const isEslintPlugin = (): boolean => 'tailwindConfig' in face

  const face: DesignSystem = {
    theme: new ThemeView(theme),
    invalidCandidates: new Set([...design.blocked, ...system.blocklist]),
    getClassList: () => design.classes().map(({ name, modifiers }) => [name, { modifiers: modifiers as string[] }]),
    getVariants: () => [...variants()],
    getClassOrder(names) {
      const order: ClassOrder = design
        .orderOf(names)
        .map((place, at) => [names[at], place === null ? null : BigInt(place)])
      return isEslintPlugin() ? withOwnClassesKnown(order, design) : order
    },
    candidatesToCss: (names) =>
      names.map((name) => (isEslintPlugin() && design.isOwn(name) ? null : printCss(design.cssOf(name)) || null)),
    candidatesToAst: (names) => names.map((name) => toAst(design.cssOf(name))),
    resolveThemeValue: (path, forceInline = true) =>
      (forceInline ? undefined : theme.use(path)) ?? unlessMistaken(() => system.themeValue(path)),
    parseCandidate(raw) {
      if (design.orderOf([raw])[0] === null) return []
      const written = splitClassName(raw, ':').slice(theme.prefix ? 1 : 0, -1)
      for (const variant of written) seenVariants.add(variant)
      return [{ raw, variants: written.reverse() }]
    },
    printCandidate: ({ raw }) => raw,
    compileAstNodes: ({ raw }) => toAst(design.nestedCssOf(raw)).map((node) => ({ node })),
    printVariant: (variant) => variant,
    getVariantOrder() {
      const seen = [...seenVariants]
      return new Map(orderOfVariants(design, seen).map((place, at) => [seen[at], place ?? 0]))
    },
  }
  return face
}

/** A list in which the stylesheet's own classes have an order, and that sorts as if they had none, as Prettier does. */
function withOwnClassesKnown(order: ClassOrder, design: Design): ClassOrder {
  const known: ClassOrder = order.map(([name, place]) => [name, design.isOwn(name) ? -1n : place])
  return Object.defineProperty(known, 'sort', { value: order.sort.bind(order) })
}
