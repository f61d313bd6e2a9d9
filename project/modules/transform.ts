import { createRequire } from 'node:module'
import type { Jiti, JitiOptions } from 'jiti'
import { spanAt } from '../../core/config/thrown'
import { error } from '../../core/diagnostics/diagnostic'

/** What jiti gives in place of code that does not parse. */
const FAILURE = /^exports\.__JITI_ERROR__ = (\{.*\})/

/** jiti is slow to load, and CommonJS needs none of it. */
export function createJiti(file: string, options?: JitiOptions): Jiti {
  const jiti: typeof import('jiti') = createRequire(import.meta.url)('jiti')
  return jiti.createJiti(file, options)
}

/**
 * Turns an ES module or TypeScript into the body of a CommonJS function, with its lines in place. An asynchronous
 * body awaits `jitiImport` for each import, and a synchronous one calls `require`.
 */
export function toCommonJs(source: string, file: string, isAsync: boolean): string {
  const jsx = file.endsWith('x')
  const code = createJiti(file, { jsx }).transform({
    source,
    filename: file,
    ts: /\.[cm]?tsx?$/.test(file),
    async: isAsync,
    jsx,
  })
  const [, failure] = FAILURE.exec(code) ?? []
  if (!failure) return code
  const { message, line, column } = JSON.parse(failure) as { message: string; line: number; column: number }
  throw error('module-failed', `The file has a syntax error: ${message.trim()}`, {
    at: spanAt(file, source, line || 1, column + 1),
  })
}
