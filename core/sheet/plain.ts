import { once } from '../once'
import { builtInName } from '../directives/built-in'
import { findDirectives } from '../directives/detect'
import { isImportOption } from '../directives/import-options'
import { parseImport } from '../directives/import-params'
import { classesInStylesheet } from '../lint/defined'
import type { DesignSystem } from '../design/design-system'
import type { CompiledStylesheet } from '../design/stylesheet'
import { decodeText } from '../text'
import type { Context } from '../directives/context'
import { preparedExpander } from './reference'

/**
 * Whether neither the text nor its imports use anything of ours. Nothing is parsed, since other people's CSS may
 * hold hacks that only a browser forgives. An import that cannot be found is left for the next loader to report.
 */
export async function isPlain(text: string, context: Context): Promise<boolean> {
  const queue = [{ text, base: context.base }]
  for (const { text, base } of queue) {
    const found = findDirectives(text)
    if (found === true) return false
    const imports = found.flatMap((params) => parseImport(params) ?? [])
    if (imports.some(({ id, conditions }) => builtInName(id) || conditions.some(isImportOption))) return false
    for (const { id } of imports) {
      const loaded = await context.host.loadStylesheet(id, base).catch(() => undefined)
      if (!loaded || context.dependencies.has(loaded.path)) continue
      context.dependencies.add(loaded.path)
      queue.push({ text: decodeText(loaded.content), base: loaded.base })
    }
  }
  return true
}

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
