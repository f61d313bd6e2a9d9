let strictUtf8: InstanceType<typeof TextDecoder> | undefined

/** Text as people save it: UTF-8 with or without a byte-order mark, UTF-16 with one, or else Latin-1. */
export function decodeText(input: string | Uint8Array): string {
  if (typeof input === 'string') return input.charCodeAt(0) === 0xfeff ? input.slice(1) : input
  if (input[0] === 0xff && input[1] === 0xfe) return new TextDecoder('utf-16le').decode(input)
  if (input[0] === 0xfe && input[1] === 0xff) return new TextDecoder('utf-16be').decode(input)
  try {
    return (strictUtf8 ??= new TextDecoder('utf-8', { fatal: true })).decode(input)
  } catch {
    return decodeMixed(input)
  }
}

const UTF8_OR_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g
/** What Windows puts at 0x80 to 0x9f. Node 20's own decoder for it leaves those bytes as they are. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** Latin-1, but what is UTF-8 is read as that: one pasted byte must not garble the rest of a file. */
function decodeMixed(bytes: Uint8Array): string {
  const text = Buffer.from(bytes).toString('latin1')
  return decodeText(
    text.replace(UTF8_OR_BYTE, (found) =>
      found.length > 1 ? Buffer.from(found, 'latin1').toString() : WINDOWS_1252[found.charCodeAt(0) - 0x80],
    ),
  )
}

/** By code unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}
