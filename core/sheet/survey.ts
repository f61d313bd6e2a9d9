import { isAtRule, type Node } from '../css/ast'
import { walk } from '../css/walk'
import { DIRECTIVES, FUNCTION_CALL } from '../directives/table'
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

export function survey(nodes: Node[]): Survey {
  const found: Survey = { isModern: false, isClassic: false, standsAlone: false, defines: false }
  walk(nodes, (node, parents) => {
    if (node.kind === 'declaration' && !found.firstUse && FUNCTION_CALL.test(node.value)) found.firstUse = node
    if (node.kind !== 'at-rule') return
    const { name, params } = node
    const isBuiltIn = name === 'built-in'
    found.isModern ||= name === 'theme' || (isBuiltIn && (params === 'index' || params === 'theme'))
    found.isClassic ||= (isBuiltIn || name === 'tailwind') && CLASSIC_SLOTS.test(params)
    found.isClassic ||= name === 'tailwind' && params === 'preflight'
    // A built-in stylesheet is not filled in yet, and will bring `@tailwind` or `@theme`.
    const { standsAlone = false, defines, usesDesign } = DIRECTIVES.get(isBuiltIn ? 'tailwind' : name) ?? {}
    found.standsAlone ||= standsAlone
    const isTopLevel = parents.every((parent) => parent.kind === 'at-rule')
    found.defines ||= defines || definesVariant(node, isTopLevel)
    if (usesDesign || ((isAtRule(node, 'media') || isAtRule(node, 'container')) && FUNCTION_CALL.test(params)))
      found.firstUse ??= node
  })
  return found
}
