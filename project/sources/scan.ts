import { classesInStylesheet } from '../../core/lint/defined'
import { type ClassUsage, findClassLists } from '../../core/lint/find'
import { extractCandidates } from '../../core/scan/extract'
import { decodeText } from '../../core/text'
import { isBinary, isScript, isStylesheet } from '../disk/file-kinds'
import { extensionOf } from '../disk/paths'

/** What one file contributes to the build. It is plain data, so that a cache can store it, and is never changed. */
export interface Scan {
  file: string
  candidates: readonly string[]
  /** Its class lists, if it is one of the project's own files. */
  usage?: ClassUsage
  /** The classes that it defines, if it is a stylesheet. */
  classes?: readonly string[]
  /** CSS that we made depends on these candidates, so no `@source` rule can leave them out. */
  needed?: boolean
  /** It is a stylesheet whose rules have their place among those of an isolated root. */
  isIsolated?: boolean
  /** The `@apply` lines in a script of the project, wherever they stand. */
  applies?: readonly string[]
  /** Its warnings never fail a build. Releases before 0.2 did not read such a file, and their builds must still pass. */
  isLenient?: boolean
}

export function scanContent(file: string, content: string | Uint8Array, isOwn: boolean, text?: string): Scan {
  if (isBinary(file)) return { file, candidates: [] }
  if (isStylesheet(file)) return scanCss(file, decodeText(content))
  const extension = extensionOf(file)
  const scan: Scan = { file, candidates: extractCandidates(content, { extension }) }
  if (!isOwn) return scan
  text ??= decodeText(content)
  const usage = findClassLists(text, extension)
  if (usage) scan.usage = usage
  if (text.includes('@apply') && isScript(file)) scan.applies = applyLinesIn(text).map(({ line }) => line)
  return scan
}

/** Each with single spaces, so that it is found again in compiled code. */
export function applyLinesIn(text: string): { line: string; start: number; end: number }[] {
  return Array.from(text.matchAll(/@apply(?:\s|\\n)(?:\\[nrt]|[^;}"'`$\\]){0,500}/g), ({ 0: written, index }) => ({
    line: written.replace(/(?:\s|\\[nrt])+/g, ' ').trim(),
    start: index,
    end: index + written.trimEnd().length,
  }))
}

/** A stylesheet counts for the variables that it uses. */
export function scanCss(file: string, css: string): Scan {
  return { file, candidates: extractCandidates(css, { extension: 'css' }), classes: classesInStylesheet(css) }
}
