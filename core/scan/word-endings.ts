import { WHITESPACE } from './bytes'
import { BINDING_NAME_ENDINGS } from './class-bindings'
import { byteSet } from './classify-bytes'
import { bytes } from './window'

const ANY = ['\0-\xff']

/** The last two bytes of a word and the two after it, where the token may go on or needs a closer look. */
const IRREGULAR_ENDINGS: (readonly string[])[][] = [
  [ANY, ['0-9', '-'], ['.'], ['0-9']], // p-1.5
  [ANY, [...'-/:!@_'], ['['], ANY], // w-[1px]
  [ANY, [...'-/'], ['('], ANY], // w-(--wide)
  [ANY, ANY, ['$'], ['{']], // mt-7${more}
  [ANY, ANY, [','], WHITESPACE], // p-1, p-2
  ...BINDING_NAME_ENDINGS.map((name) => [[name.at(-2)!], [name.at(-1)!], [...'=(]'], ANY]),
]

/** For each of the four places, the endings that each byte fits, as bits. */
const [SECOND_LAST, LAST, NEXT, SECOND_NEXT] = [0, 1, 2, 3].map((place) => {
  const fits = new Uint16Array(256)
  IRREGULAR_ENDINGS.forEach((ending, bit) => {
    const members = byteSet(ending[place])
    for (let byte = members.indexOf(1); byte >= 0; byte = members.indexOf(1, byte + 1)) fits[byte] |= 1 << bit
  })
  return fits
})

/** Not 0 if the word that ends at `end` needs a closer look. */
export function irregularEnding(end: number): number {
  return SECOND_LAST[bytes[end - 2]] & LAST[bytes[end - 1]] & NEXT[bytes[end]] & SECOND_NEXT[bytes[end + 1]]
}
