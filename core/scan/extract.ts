import { decodeText } from '../text'
import { decodeWords } from './escapes'
import { scanClasses } from './scan-classes'
import { syntaxOf } from './syntaxes'
import { candidatesOfRound, flushTokens, startRound } from './token-table'
import { scanVariables } from './variables'
import { forEachWindow } from './window'

export interface ExtractOptions {
  /** The kind of file, such as `tsx`, `vue` or `pug`. Without one, the source is read as HTML with scripts. */
  extension?: string
}

/**
 * The distinct words of a source file that may be classes, and the `--variables` that it names. A stylesheet gives
 * only its variables. Calls share their strings, so the lists of many files take little memory.
 */
export function extractCandidates(source: string | Uint8Array, { extension = '' }: ExtractOptions = {}): string[] {
  const syntax = syntaxOf(extension, source)
  const scanWindow = (end: number): void => {
    scanVariables(end)
    flushTokens()
    if (syntax) scanClasses(syntax, end)
  }
  let decoded = ''
  startRound()
  forEachWindow(source, (end) => {
    scanWindow(end)
    for (const escape of syntax?.escapes ?? []) decoded += decodeWords(escape, end)
  })
  if (syntax?.lists)
    for (const match of decodeText(source).matchAll(syntax.lists)) decoded += ` ${match.findLast(Boolean)}`
  if (decoded !== '') forEachWindow(decoded, scanWindow)
  return candidatesOfRound()
}
