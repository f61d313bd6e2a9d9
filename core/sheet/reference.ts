import { cloneNodes, type Node } from '../css/ast'
import { printCss } from '../css/print'
import { rebaseUrls } from '../css/urls'
import type { DesignSystem } from '../design/design-system'
import { Expander } from '../directives/expander'

export function preparedExpander(design: DesignSystem, nodes: readonly Node[]): Expander {
  const expander = new Expander(design, nodes)
  design.prepare?.(expander)
  return expander
}

/** What a stylesheet offers to all those that refer to it. */
export interface Referenced {
  expander: Expander
  /** The URLs in its theme and its rules, and in those of what it refers to in turn, each with their folder. */
  urls: { base: string; targets: readonly string[] }[]
}

export function referenceView(expander: Expander, nodes: readonly Node[]): Expander {
  const design = expander.design.asReference?.()
  return design ? preparedExpander(design, nodes) : expander
}

/** Resolves a stylesheet's own rules. The URLs that it takes over from `referenced` must still lead to their files. */
export function resolveWith(
  referenced: Referenced | undefined,
  expander: Expander,
  own: Node[],
  base: string,
): readonly Node[] {
  const resolved = expander.resolve(own)
  const foreign = referenced?.urls.filter((urls) => urls.targets.length > 0 && urls.base !== base) ?? []
  if (foreign.length === 0) return resolved
  const written = printCss(own)
  const copy = cloneNodes(resolved)
  for (const urls of foreign)
    rebaseUrls(copy, urls.base, base, { only: new Set(urls.targets.filter((url) => !written.includes(url))) })
  return copy
}
