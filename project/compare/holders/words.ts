// A class such as `table`, `static` or `filter` is also a word of prose and code. What stands around it tells which.

const CLASS_CONTEXT =
  /(?:(?:class(?:Name|es|List)?["']?\s*[:=]\s*(?:[{[(][^;<>]*|[^;<>,"'`]*)|classList\.\w+\([^)]*|Class\([^)]*|\b(?:clsx|cn|cx|classnames|tw\w*)[(`][^;]*)["'`][^"'`]*)$/i
/** The key is inside the value of `class`, and not beside it as in `{ class: 'a', filter: 'none' }`. */
const CLASS_KEY_CONTEXT = /(?:class\w*|clsx|\b(?:cn|cx))["']?\s*(?:\(|[=:][^;<]*[{[(])[^;<]*$/i
const OTHER_ATTRIBUTE =
  /\b(?:type|role|style|href|src|id|name|rel|alt|title|aria-[\w-]+|position|display|overflow[XY]?|visibility)["']?\s*[:=]\s*["']$|\b(?:case|[=!]==?)\s*["']$/
const REACH = 300
/** A longer run of words with no known class among them is prose. */
const LONGEST_LIST = 8

export function isPlainWord(name: string): boolean {
  return /^!?[a-z]+$/i.test(name)
}

export interface WordUse {
  /** It stands where classes do. */
  isClass: boolean
  /** The string or key that holds it, which a compiler leaves as it is. Absent where it is prose or code. */
  phrase?: string
}

/** `isKnown` tells of the other classes of the stylesheets. */
export function useOfWord(text: string, start: number, word: string, isKnown: (name: string) => boolean): WordUse {
  const before = text.slice(Math.max(0, start - REACH), start)
  const after = text.slice(start + word.length, start + word.length + REACH)
  if (isInClassAttribute(before)) return { isClass: true }
  const isKey =
    (/[{,]\s*$/.test(before) && /^\s*[:,}]/.test(after)) ||
    (/[{,[(]\s*["']$/.test(before) && /^["']\s*(?::|=>)/.test(after))
  if (isKey) return { isClass: CLASS_KEY_CONTEXT.test(before), phrase: `${word}:` }
  const opening = Math.max(...[...'"\'`}\n'].map((sign) => before.lastIndexOf(sign)))
  const closing = after.search(/["'`\n]|[$#]?\{|$/)
  const words = (before.slice(opening + 1) + word + after.slice(0, closing)).trim().split(/\s+/)
  if (!words.includes(word) || OTHER_ATTRIBUTE.test(before.slice(-40))) return { isClass: false }
  if (words.some((other) => !isPlainWord(other) && isKnown(other))) return { isClass: true }
  if (/class|clsx|\b(?:cn|cx|tw)/i.test(before) && CLASS_CONTEXT.test(before)) return { isClass: true }
  const isList = /["'`}]/.test(before[opening] ?? '') && words.every((other) => /^[a-z!-][\w:/-]*$/.test(other))
  return {
    isClass: false,
    phrase: words.length === 1 || (isList && words.length <= LONGEST_LIST) ? words.join(' ') : undefined,
  }
}

/** Also past a template's tags and their quotes, as in `class="{{ a ? 'b' : '' }} table"`. */
function isInClassAttribute(before: string): boolean {
  const value = /^[^]*\bclass(?:\]?=|:(?=$))([^]*)$/.exec(before)?.[1]
  if (value === undefined) return false
  const plain = value.replace(/\{\{[^]*?\}\}|\{%[^]*?%\}|<[%?][^]*?[%?]>/g, '')
  return plain === '' || (/^["']/.test(plain) && !plain.includes(plain[0], 1))
}

/** As in Pug's `a.table`, Markdown's `{.table}`, or `display: table` in data. */
export function isMarkedInTemplate(text: string, start: number, word: string): boolean {
  const before = text.slice(Math.max(0, start - REACH), start)
  const line = before.slice(before.lastIndexOf('\n') + 1)
  const next = text.slice(start + word.length, start + word.length + 2)

  return (
    /^\s*[%\w#:.-]*\.$|\{:?[^{}]*\.$/.test(line) || (/^\s*(?:-|[\w-]+:)\s+$/.test(line) && /^\s*$|^\r?\n/.test(next))
  )
}
