import { byteAt, findPair } from './byte-set'
import { ALPHANUMERIC, Byte, NAME_BYTES, SPACES } from './bytes'
import { addToken } from './token-table'
import { TEXT_START, textEnd } from './window'

/** Finds `--variable` names, wherever they stand. */
export function scanVariables(): void {
  let start: usize
  for (let end = TEXT_START; (start = findPair(Byte.Dash, end, textEnd)) < textEnd;) {
    end = endOfName(start)
    // Not `card--wide`, `count--` or a ruled line.
    if (!ALPHANUMERIC.hasAt(start - 1) && byteAt(end - 1) !== Byte.Dash && byteAt(end) !== Byte.Cut)
      addToken(start, end)
  }
}

function endOfName(from: usize): usize {
  while (true) {
    if (NAME_BYTES.hasAt(from)) from++
    else if (byteAt(from) === Byte.Backslash && isEscapedInName(from + 1)) from += 2
    else return from
  }
}

/** True in `--spacing-1\.5`, and false in the string `"--gap\n"`. */
function isEscapedInName(address: usize): bool {
  return !ALPHANUMERIC.hasAt(address) && !SPACES.hasAt(address)
}
