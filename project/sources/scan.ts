import { classesInStylesheet } from '../../core/lint/defined'
import { type ClassUsage, findClassLists } from '../../core/lint/find'
import { extractCandidates } from '../../core/scan/extract'
import { decodeText } from '../../core/text'
import { isBinary, isStylesheet } from '../disk/file-kinds'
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
}

export function scanContent(file: string, content: string | Uint8Array, isOwn: boolean, text?: string): Scan {
  if (isBinary(file)) return { file, candidates: [] }
  if (isStylesheet(file)) return scanCss(file, decodeText(content))
  const extension = extensionOf(file)
  const usage = isOwn ? findClassLists(text ?? content, extension) : undefined
  return { file, candidates: extractCandidates(content, { extension }), ...(usage && { usage }) }
}

/** A stylesheet counts for the variables that it uses. */
export function scanCss(file: string, css: string): Scan {
  return { file, candidates: extractCandidates(css, { extension: 'css' }), classes: classesInStylesheet(css) }
}
