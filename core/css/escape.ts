const PLAIN = /^-{0,2}[a-z][\w-]*$/i
const ONLY_PUNCTUATION_TO_ESCAPE = /^-?[!-,./:-~][ -~]*$/
const PUNCTUATION = /[^\w-]/g

/** Writes any text as one CSS identifier, as the browser's `CSS.escape` does. */
export function escapeIdentifier(text: string): string {
  if (PLAIN.test(text)) return text
  if (ONLY_PUNCTUATION_TO_ESCAPE.test(text)) return text.replace(PUNCTUATION, '\\$&')
  if (text === '-') return '\\-'
  // eslint-disable-next-line no-control-regex
  return text.replace(/^(-?)(\d)|([\x00-\x1f\x7f])|[^\w\x80-\uffff-]/g, (match, dash, digit, control) => {
    if (digit) return `${dash}\\3${digit} `
    if (control) return control === '\0' ? '\ufffd' : `\\${control.charCodeAt(0).toString(16)} `
    return `\\${match}`
  })
}

/** The same for text that goes on from the start of an identifier, where a digit needs no escape. */
export function escapeRest(text: string): string {
  return PLAIN.test(text) ? text : escapeIdentifier(`_${text}`).slice(1)
}

/** Reads CSS escapes: `w-1\/2` gives `w-1/2`, and `\31 0` gives `10`. */
export function unescapeIdentifier(text: string): string {
  if (!text.includes('\\')) return text
  return text.replace(/\\(?:([\da-f]{1,6})[ \t\n\r\f]?|([^]))/gi, (_, hex?: string, char?: string) => {
    if (hex === undefined) return char!
    const code = parseInt(hex, 16)
    const isScalar = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)
    return isScalar ? String.fromCodePoint(code) : '\ufffd'
  })
}
