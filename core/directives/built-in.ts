import { type AtRule, atRule, isAtRule, type Node } from '../css/ast'
import { parseCss } from '../css/parse'
import { walk } from '../css/walk'
import type { Dialect } from '../design/dialect'
import { error } from '../diagnostics/diagnostic'
import { didYouMean } from '../diagnostics/suggest'

const BUILT_IN =
  /^~?(?:tailwindcss|weftcss)(?:\/(index|theme|preflight|utilities|base|components|screens|variants|tailwind)(?:\.css)?)?$/

/** `index` for `tailwindcss`, `theme` for `tailwindcss/theme.css`, and nothing for a path that is not ours. */
export function builtInName(id: string): string | undefined {
  const match = BUILT_IN.exec(id)
  return match ? (match[1] ?? 'index') : undefined
}

/** What a built-in stylesheet holds depends on the dialect, so this stands for it until that is chosen. */
export function builtInPlaceholder(name: string, { span }: AtRule): AtRule {
  return { ...atRule('built-in', name), span }
}

export const SLOTS = ['base', 'components', 'utilities', 'variants']
const EARLY_SLOT_NAMES = new Map([
  ['preflight', 'base'],
  ['screens', 'variants'],
])

/** Fills in the built-in stylesheets, and gives each `@tailwind` slot its present name. */
export function expandBuiltIns(nodes: Node[], dialect: Dialect): void {
  const renameSlot = (node: Node): void => {
    if (!isAtRule(node, 'tailwind')) return
    node.params = EARLY_SLOT_NAMES.get(node.params) ?? node.params
    const [name] = node.params.split(' ')
    if (SLOTS.includes(name)) return
    const suggestion = didYouMean(name, SLOTS)
    // Projects build under Tailwind 3 with lines such as `@tailwind forms`, so there only a misspelling is an error.
    if (dialect.name === 'classic' && !suggestion) return
    const fix = suggestion || ` The slots are ${SLOTS.join(', ')}.`
    throw error('invalid-directive', `Unknown slot \`@tailwind ${name}\`.${fix}`, { at: node.span })
  }
  walk(nodes, (node) => {
    if (!isAtRule(node, 'built-in')) return renameSlot(node)
    const content = parseCss(dialect.builtInStylesheet(node.params) ?? `@tailwind ${node.params};`)
    // Messages and source maps lead to the import, as there is no file to open.
    walk(content, (inner) => {
      inner.span = node.span
      renameSlot(inner)
    })
    return content
  })
}
