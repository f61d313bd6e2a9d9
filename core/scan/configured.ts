import type { ContentOptions } from '../design/stylesheet'
import { extractCandidates } from './extract'

/** The candidates of a text that a config lists, after the config's `transform` and by its `extract`. */
export function extractAsConfigured({ transform, extract }: ContentOptions, text: string, extension: string): string[] {
  const forText = <Handler>(handlers: Record<string, Handler>): Handler | undefined =>
    handlers[Object.hasOwn(handlers, extension) ? extension : 'DEFAULT']
  const transformed = forText(transform)?.(text) ?? text
  const extractor = forText(extract)
  if (!extractor) return extractCandidates(transformed, { extension })
  // Tailwind 3 gives an extractor one line at a time.
  const candidates = transformed.split('\n').flatMap((line) => [...extractor(line.trim())])
  return [...new Set(candidates)].filter((candidate) => typeof candidate === 'string')
}
