import type { Diagnostic } from '../../core/diagnostics/diagnostic'
import { locate } from '../../core/diagnostics/format'
import { decodeText } from '../../core/text'
import { type FileSystem, readFile } from '../disk/files'
import { offsetOf } from '../output/source-maps'

/** The piece of a class that is no utility once Less has cut it: `h-` of `h-[72px]`, and `0.5` of `pl-1.5`. */
function strayPiece(written: string): string | undefined {
  const fraction = /^[^[]*?\d(\.\d+)/.exec(written)?.[1]
  return fraction ? `0${fraction}` : /^!?([^[]+)\[/.exec(written)?.[1]
}

/** Less reads an `@apply` as values, and prints a space inside some classes. `diagnostic` stands in the written file. */
export function explainSplitClass(diagnostic: Diagnostic, fs: FileSystem): Diagnostic {
  const { id, location, message } = diagnostic
  if (id !== 'unknown-utility' || !location || !/\.(?:less|vue|svelte)$/i.test(location.file)) return diagnostic
  const text = decodeText(readFile(fs, location.file) ?? '')
  const offset = offsetOf(text, location.line - 1, location.column - 1)
  const statement = Math.max(0, text.lastIndexOf('@apply', offset))
  for (const { 0: written, index } of /^[^;}]*/.exec(text.slice(statement))![0].matchAll(/\S+/g)) {
    const piece = strayPiece(written)
    if (!piece || !message.includes(`\`${piece}\``)) continue
    const start = statement + index
    return {
      ...diagnostic,
      message: `Less has split the class \`${written}\` in two. Escape it: \`@apply ~"${written}";\`.`,
      location: locate({ source: { file: location.file, text }, start, end: start + written.length }),
    }
  }
  return diagnostic
}
