import type { SheetContext } from '../design/dialect'
import type { ContentOptions } from '../design/stylesheet'
import { isPlainObject, toArray } from './objects'
import type { Config, ContentConfig, ContentFile, SafelistEntry } from './types'

type Extractor = (content: string) => Iterable<string> | null

export interface ResolvedContent {
  files: ContentFile[]
  relative: boolean
  transform: ContentOptions['transform']
  extract: Record<string, Extractor>
}

/** `content`, or the `purge` of Tailwind 1 and 2, in any of their forms. */
interface ContentForms extends Partial<ContentConfig> {
  content?: ContentFile[]
  safelist?: SafelistEntry[]
  options?: {
    safelist?: unknown
    whitelist?: unknown
    whitelistPatterns?: unknown
    defaultExtractor?: Extractor
    extractors?: { extensions: string[]; extractor: Extractor }[]
  }
}

function formsOf({ content, purge }: Config): ContentForms[] {
  return [purge, content].flatMap((form): ContentForms | [] =>
    Array.isArray(form) ? { files: form } : isPlainObject(form) ? form : [],
  )
}

function byExtension<Step>(step: Step | Record<string, Step> | undefined): Record<string, Step> {
  return typeof step === 'function' ? { DEFAULT: step } : { ...(step as Record<string, Step>) }
}

export function resolveContent(config: Config): ResolvedContent {
  const forms = formsOf(config)
  const { relative, transform, extract, options }: ContentForms = Object.assign({}, ...forms.toReversed())
  const extractors = { ...byExtension(options?.defaultExtractor), ...byExtension(extract) }
  for (const { extensions, extractor } of options?.extractors ?? [])
    for (const extension of extensions) extractors[extension] = extractor
  const { future } = config
  return {
    relative: relative ?? (future === 'all' || future?.relativeContentPathsByDefault === true),
    files: forms.map((form) => form.files ?? form.content).find((files) => files) ?? [],
    extract: extractors,
    transform: byExtension(transform),
  }
}

/** The safelist, which older configs keep inside `purge` or `content`. */
export function resolveSafelist(config: Config): SafelistEntry[] {
  const older = formsOf(config).flatMap(({ safelist, options }) => [
    safelist,
    // PurgeCSS also takes `{ standard, deep, greedy }`.
    isPlainObject(options?.safelist) ? Object.values(options.safelist).flat() : options?.safelist,
    [options?.whitelist, options?.whitelistPatterns].filter(Array.isArray).flat(),
  ])
  const entries: unknown[] = [config.safelist, ...older].filter(Array.isArray).find((list) => list.length > 0) ?? []
  return entries.map((entry) => (entry instanceof RegExp ? { pattern: entry } : (entry as SafelistEntry)))
}

/** Hands a config's content to the engine. Its patterns start from `base`. */
export function addContent({ files, transform, extract }: ResolvedContent, base: string, context: SheetContext): void {
  // A `!` pattern wins wherever it stands in the list, and among sources the last one wins.
  const isNegated = (file: ContentFile): boolean => typeof file === 'string' && file.startsWith('!')
  for (const file of toArray(files).toSorted((a, b) => Number(isNegated(a)) - Number(isNegated(b)))) {
    if (typeof file === 'string') {
      const negated = isNegated(file)
      context.sources.push({ base, pattern: negated ? file.slice(1) : file, negated })
    } else if (typeof file?.raw === 'string') {
      context.content.raw.push({ content: file.raw, extension: file.extension ?? 'html' })
    }
  }
  Object.assign(context.content.transform, transform)
  // Extractors are often `content.match(pattern)`, which gives null when nothing matches.
  for (const [extension, extractor] of Object.entries(extract))
    context.content.extract[extension] = (content) => extractor(content) ?? []
}
