import { classesInStylesheet } from '../../core/lint/defined'
import { type ClassUsage, findClassLists } from '../../core/lint/find'
import { extractCandidates } from '../../core/scan/extract'
import { decodeText } from '../../core/text'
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

const STYLESHEET = /\.(?:p?css|postcss|s[ac]ss|less|styl|stylus|sss)$/i
const BINARY =
  /\.(?:a?png|jpe?g|gif|webp|avif|heic|jxl|bmp|ico|tiff?|psd|woff2?|[ot]tf|eot|mp[34]|m4[av]|webm|og[gv]|mov|avi|wav|flac|aac|pdf|zip|gz|tgz|br|tar|7z|wasm|node|glb|bin|exe|dll|so|sqlite|db)$/i

export function isStylesheet(file: string): boolean {
  return STYLESHEET.test(file)
}

export function isSass(file: string): boolean {
  return /\.s[ac]ss$/.test(file)
}

/** By its name, as Next.js and Vite decide it. */
export function isCssModule(file: string): boolean {
  return /\.module\.\w+$/.test(file)
}

/** By its name, so that the file need not be read. */
export function isBinary(file: string): boolean {
  return BINARY.test(file)
}

export function scanContent(file: string, content: string | Uint8Array, isOwn: boolean): Scan {
  if (isBinary(file)) return { file, candidates: [] }
  if (isStylesheet(file)) return scanCss(file, decodeText(content))
  const extension = extensionOf(file)
  const usage = isOwn ? findClassLists(content, extension) : undefined
  return { file, candidates: extractCandidates(content, { extension }), ...(usage && { usage }) }
}

/** A stylesheet counts for the variables that it uses. */
export function scanCss(file: string, css: string): Scan {
  return { file, candidates: extractCandidates(css, { extension: 'css' }), classes: classesInStylesheet(css) }
}
