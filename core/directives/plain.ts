import { decodeText } from '../text'
import { builtInName } from './built-in'
import type { Context } from './context'
import { findDirectives } from './detect'
import { isImportOption } from './import-options'
import { parseImport } from './import-params'

/**
 * Whether neither the text nor its imports use anything of ours. Nothing is parsed, since other people's CSS may
 * hold hacks that only a browser forgives. An import that cannot be found is left for the next loader to report.
 */
export async function isPlain(text: string, context: Context, base = context.base): Promise<boolean> {
  const queue = [{ text, base }]
  const seen = new Set<string>()
  for (const { text, base } of queue) {
    const found = findDirectives(text)
    if (found === true) return false
    const imports = found.flatMap((params) => parseImport(params) ?? [])
    if (imports.some(({ id, conditions }) => builtInName(id) || conditions.some(isImportOption))) return false
    for (const { id } of imports) {
      const loaded = await context.host.loadStylesheet(id, base).catch(() => undefined)
      if (!loaded || seen.has(loaded.path)) continue
      seen.add(loaded.path)
      if (loaded.path) context.dependencies.add(loaded.path)
      queue.push({ text: decodeText(loaded.content), base: loaded.base })
    }
  }
  return true
}
