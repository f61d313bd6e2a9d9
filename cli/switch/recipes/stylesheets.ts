import path from 'node:path'
import { relativePath } from '../../../project/disk/paths'
import type { Draft } from '../edit/draft'
import { lineEndOf } from '../edit/editor'

const COMMENT = String.raw`/\*[^]*?\*/|//.*`
const STATEMENT = String.raw`@(?:charset|import|use|forward|layer|tailwind|config|source)\b(?:"[^"\n]*"|'[^'\n]*'|\([^()]*\)|[^;{}"'(])*;`
/** The imports that open a stylesheet, which nothing may precede. */
const OPENING = new RegExp(String.raw`^(?:(?:\s|${COMMENT})*${STATEMENT}(?:[ \t]*/\*.*?\*/)?)*`)

/** A path as a directive in `stylesheet` writes it. */
export function pathFrom(stylesheet: string, file: string): string {
  const relative = relativePath(path.dirname(stylesheet), file)
  return relative.startsWith('../') ? relative : `./${relative}`
}

/** Adds a line such as `@source "…";` for each value, below the stylesheet's imports and in its own quotes. */
export function addDirectives(draft: Draft, file: string, name: string, values: string[], reason: string): void {
  const text = draft.read(file)!
  const [opening] = OPENING.exec(text)!
  const usual = /@(?:import|use)\s+(["'])/.exec(text)?.[1] ?? '"'
  const isIndented = file.endsWith('.sass')
  const lines = values
    .filter((value) => !new RegExp(String.raw`@${name}\s+["']${value.replace(/[^\w/]/g, '\\$&')}["']`).test(text))
    .map(
      (value) =>
        `@${name} ${value.includes(usual) ? JSON.stringify(value) : usual + value + usual}${isIndented ? '' : ';'}`,
    )
  if (lines.length === 0) return
  const lineEnd = lineEndOf(text)
  const end = opening && !isIndented ? opening.length : text.trimEnd().length
  draft.write(
    file,
    text.slice(0, end) + lineEnd + lines.map((line) => lineEnd + line).join('') + text.slice(end),
    reason,
  )
}
