// Lightning CSS knows the grammar of most properties. It is optional: without it, more spellings count as differences.
import { createRequire } from 'node:module'
import { once } from '../../../core/once'
import { attempt } from '../../disk/files'

const load = once(() => attempt(() => createRequire(import.meta.url)('lightningcss') as typeof import('lightningcss')))
const spellings = new Map<string, string | undefined>()

/** The shortest spelling of `text`, read between `before` and `after`, unless Lightning CSS refuses it or changes those. */
export function spell(before: string, text: string, after: string): string | undefined {
  const code = before + text + after
  const key = `${before.length} ${code}`
  if (!spellings.has(key)) {
    const out = attempt(() =>
      load()
        ?.transform({ filename: '', code: Buffer.from(code), minify: true })
        .code.toString(),
    )
    const isKept = out?.startsWith(before) && out.endsWith(after)
    spellings.set(key, isKept ? out!.slice(before.length, -after.length) : undefined)
  }
  return spellings.get(key)
}

/** Whether the value fits the grammar of its property. False where Lightning CSS does not know that. */
export function fitsGrammar(property: string, value: string): boolean {
  let fits = false
  const visitor = {
    Declaration: (read: { property: string }): void => void (fits = !['unparsed', 'custom'].includes(read.property)),
  }
  attempt(() => load()?.transformStyleAttribute({ code: Buffer.from(`${property}:${value}`), visitor }))
  return fits
}
