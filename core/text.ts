/** Text as people save it: UTF-8 with or without a byte-order mark, UTF-16 with one, or else Latin-1. */
export function decodeText(input: string | Uint8Array): string {
  if (typeof input === 'string') return input.charCodeAt(0) === 0xfeff ? input.slice(1) : input
  if (input[0] === 0xff && input[1] === 0xfe) return new TextDecoder('utf-16le').decode(input)
  if (input[0] === 0xfe && input[1] === 0xff) return new TextDecoder('utf-16be').decode(input)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(input)
  } catch {
    return new TextDecoder('latin1').decode(input)
  }
}

/** By code unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}
