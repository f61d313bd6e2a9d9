import { once } from '../once'
import { classesInStylesheet } from '../lint/defined'
import type { DesignSystem } from '../design/design-system'
import type { CompiledStylesheet } from '../design/stylesheet'
import type { Context } from '../directives/context'
import { preparedExpander } from './reference'

export function plainStylesheet(
  text: string,
  { dependencies, content }: Context,
  emptyDesign: () => DesignSystem,
): CompiledStylesheet {
  const expander = once(() => preparedExpander(emptyDesign(), []))
  return {
    get design() {
      return expander().design
    },
    isPlain: true,
    isRoot: false,
    usesCandidates: false,
    usesModuleGraph: true,
    sources: [],
    content,
    inlined: new Set(),
    dependencies: [...dependencies],
    warnings: [],
    usedVariables: [],
    affects: () => false,
    cssOf: () => '',
    urlsOf: () => [],
    definedClasses: () => new Set(classesInStylesheet(text)),
    render: () => ({ css: text, warnings: [] }),
  }
}
