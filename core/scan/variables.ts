import { ALPHANUMERIC, Backslash, CLASS_OF, DASH, NAME_BYTES, Space } from './bytes'
import { addToken } from './token-table'
import { bytes, CUT } from './window'

const TWO_DASHES = Buffer.from('--')

/** Finds `--variable` names, wherever they stand. */
export function scanVariables(textEnd: number): void {
  for (let start = bytes.indexOf(TWO_DASHES), end; start < textEnd; start = bytes.indexOf(TWO_DASHES, end)) {
    end = start + 2
    for (;;) {
      if (NAME_BYTES[bytes[end]] === 1) end++
      else if (CLASS_OF[bytes[end]] === Backslash && isEscapedInName(bytes[end + 1])) end += 2
      else break
    }
    // Not `card--wide`, `count--` or a ruled line.
    if (ALPHANUMERIC[bytes[start - 1]] === 0 && bytes[end - 1] !== DASH && bytes[end] !== CUT) addToken(start, end)
  }
}

/** True in `--spacing-1\.5`, and false in the string `"--gap\n"`. */
function isEscapedInName(byte: number): boolean {
  return ALPHANUMERIC[byte] === 0 && CLASS_OF[byte] !== Space
}
