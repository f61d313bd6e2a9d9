// The scanner's kernel, in AssemblyScript: all that touches every byte or every word. `scripts/build-kernel.mjs`
// compiles it. All its memory is reserved when it starts, as growing it would detach JavaScript's views.
import { decodeWords } from './decode-words'
import { Escape } from './escapes'
import { scanClasses } from './scan-classes'
import { SyntaxName } from './syntax-name'
import { SYNTAXES } from './syntaxes'
import { scanVariables } from './variables'
import { setTextLength } from './window'

export { FOUND, NEW_NAMES, takeFound, takeNewNames } from './token-table'
export { LONGEST_TOKEN, TEXT_START, WINDOW_SIZE } from './window'

/** Adds the candidates in the `length` bytes at `TEXT_START` to this round's. */
export function scan(name: SyntaxName, length: usize, decodes: bool): void {
  setTextLength(length)
  scanVariables()
  if (name === SyntaxName.Stylesheet) return
  const syntax = SYNTAXES[name]
  scanClasses(syntax)
  if (!decodes) return
  decodeWords(Escape.InString)
  decodeWords(Escape.HtmlEntity)
  if (syntax.escape !== Escape.None) decodeWords(syntax.escape)
}
