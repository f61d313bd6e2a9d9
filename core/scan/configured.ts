import { extractCandidates } from './extract'

/** A config's `content`, beyond its globs. */
export interface ContentOptions {
  raw: { content: string; extension: string }[]
  /** By extension, without the dot, or under `DEFAULT`. */
  transform: Record<string, (content: string) => string>
  extract: Record<string, (content: string) => Iterable<string>>
  /** The config's variants and classes that the extractor would cut in two, such as `<md:`. */
  oddNames: string[]
}

/** Whether a name holds a character at which the extractor ends a word. */
export function isOddName(name: string): boolean {
  return /[<>=+~^$&|?#,;]/.test(name) && !name.includes('[')
}

/** The words of a text that hold one of a config's odd names. */
export function extractOddWords({ oddNames }: ContentOptions, text: string): string[] {
  const used = oddNames.filter((name) => text.includes(name))
  if (used.length === 0) return []
  const words = text.match(/(?:\[[^\s\]]{0,500}\]|[^\s"'`{}])+/g) ?? []
  return [...new Set(words.filter((word) => used.some((name) => word.includes(name))))]
}

/** The candidates of a text that a config lists, after the config's `transform` and by its `extract`. */
export function extractAsConfigured(content: ContentOptions, text: string, extension: string): string[] {
  const { transform, extract } = content
  const forText = <Handler>(handlers: Record<string, Handler>): Handler | undefined =>
    handlers[Object.hasOwn(handlers, extension) ? extension : 'DEFAULT']
  const transformed = forText(transform)?.(text) ?? text
  const extractor = forText(extract)
  if (!extractor)
    return [...new Set([...extractCandidates(transformed, { extension }), ...extractOddWords(content, transformed)])]
  // Tailwind 3 gives an extractor one line at a time.
  const candidates = transformed.split('\n').flatMap((line) => [...extractor(line.trim())])
  return [...new Set(candidates)].filter((candidate) => typeof candidate === 'string')
}
