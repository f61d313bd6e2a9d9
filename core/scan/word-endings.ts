import { BINDING_NAME_ENDINGS } from './class-bindings'
import { bytes } from './window'

const ANY = ''
const DIGIT = '0123456789'

/** The last two bytes of a word and the two after it, where the token may go on or needs a closer look. */
const IRREGULAR_ENDINGS = [
  [ANY, `${DIGIT}-`, '.', DIGIT], // p-1.5
  [ANY, '-/:!@_', '[', ANY], // w-[1px]
  [ANY, '-/', '(', ANY], // w-(--wide)
  [ANY, ANY, '$', '{'], // mt-7${more}
  [ANY, ANY, ',', ' \t\r\n'], // p-1, p-2
  ...BINDING_NAME_ENDINGS.map((name) => [...name.slice(-2), '=(]', ANY]),
]

/** For each of the four places, the endings that each byte fits, as bits. */
const [SECOND_LAST, LAST, NEXT, SECOND_NEXT] = [0, 1, 2, 3].map((place) => {
  const open = IRREGULAR_ENDINGS.reduce((bits, ending, bit) => (ending[place] === ANY ? bits | (1 << bit) : bits), 0)
  const fits = new Uint16Array(256).fill(open)
  IRREGULAR_ENDINGS.forEach((ending, bit) => {
    for (const character of ending[place]) fits[character.charCodeAt(0)] |= 1 << bit
  })
  return fits
})

/** Not 0 if the word that ends at `end` needs a closer look. */
export function irregularEnding(end: number): number {
  return SECOND_LAST[bytes[end - 2]] & LAST[bytes[end - 1]] & NEXT[bytes[end]] & SECOND_NEXT[bytes[end + 1]]
}
