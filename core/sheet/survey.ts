import { isAtRule, type Node } from '../css/ast'
import { walk } from '../css/walk'
import { definesVariant } from '../directives/top-level'

/** What a stylesheet has, once its imports are inlined. */
export interface Survey {
  /** It imports `tailwindcss` or its theme, or has `@theme`. */
  isModern: boolean
  /** It has a `@tailwind` slot that only Tailwind 3 and earlier know. */
  isClassic: boolean
  /** It says where its design system comes from, so it does not follow the project's root. */
  standsAlone: boolean
  /** It adds to the design system, so it cannot share that of another stylesheet. */
  defines: boolean
  /** The first node that needs a design system. */
  firstUse?: Node
}

const CLASSIC_SLOTS = /^(?:base|components|screens|variants|tailwind)$/
const DEFINITIONS = new Set(['built-in', 'tailwind', 'theme', 'config', 'plugin', 'utility'])
const ROOT_DIRECTIVES = new Set(['built-in', 'tailwind', 'theme', 'config', 'reference'])
const USES = new Set(['apply', 'variant', 'variants', 'responsive', 'screen'])
const CALL = /(?<![\w-])(?:theme|config|screen|--theme|--spacing|--alpha)\(/

export function survey(nodes: Node[]): Survey {
  const found: Survey = { isModern: false, isClassic: false, standsAlone: false, defines: false }
  walk(nodes, (node, parents) => {
    if (node.kind === 'declaration' && !found.firstUse && CALL.test(node.value)) found.firstUse = node
    if (node.kind !== 'at-rule') return
    const { name, params } = node
    const isBuiltIn = name === 'built-in'
    found.isModern ||= name === 'theme' || (isBuiltIn && (params === 'index' || params === 'theme'))
    found.isClassic ||= (isBuiltIn || name === 'tailwind') && CLASSIC_SLOTS.test(params)
    found.isClassic ||= name === 'tailwind' && params === 'preflight'
    found.standsAlone ||= ROOT_DIRECTIVES.has(name)
    const isTopLevel = parents.every((parent) => parent.kind === 'at-rule')
    found.defines ||= DEFINITIONS.has(name) || definesVariant(node, isTopLevel)
    if (USES.has(name) || ((isAtRule(node, 'media') || isAtRule(node, 'container')) && CALL.test(params)))
      found.firstUse ??= node
  })
  return found
}
