// Tells from four bytes, the last two of a word and the two after it, that the token may go on or needs a closer look.
import { byteAt } from './byte-set'
import { NUMERALS } from './bytes'
import { BINDING_NAME_ENDINGS } from './class-bindings'

const ANY = ''

/** For each of the four places and each byte, the endings that the byte fits there, as bits. */
const fits = memory.data(4 * 256 * sizeof<u16>())
let endingCount = 0

addEnding(ANY, NUMERALS + '-', '.', NUMERALS) // p-1.5
addEnding(ANY, '-/:!@_', '[', ANY) // w-[1px]
addEnding(ANY, '-/', '(', ANY) // w-(--wide)
addEnding(ANY, ANY, '$', '{') // mt-7${more}
addEnding(ANY, ANY, ',', ' \t\r\n') // p-1, p-2
for (let index = 0; index < BINDING_NAME_ENDINGS.length; index++) {
  const name = BINDING_NAME_ENDINGS[index]
  addEnding(name.charAt(name.length - 2), name.charAt(name.length - 1), '=(]', ANY)
}

export function hasIrregularEnding(end: usize): bool {
  return (fitsAt(0, end - 2) & fitsAt(1, end - 1) & fitsAt(2, end) & fitsAt(3, end + 1)) !== 0
}

function fitsAt(place: u32, address: usize): u32 {
  return load<u16>(cellOf(place, byteAt(address)))
}

function cellOf(place: u32, byte: u32): usize {
  return fits + (place * 256 + byte) * sizeof<u16>()
}

function addEnding(secondLast: string, last: string, next: string, secondNext: string): void {
  assert(endingCount < 16)
  const places = [secondLast, last, next, secondNext]
  for (let place = 0; place < places.length; place++) {
    const characters = places[place]
    const count = characters === ANY ? 256 : characters.length
    for (let index = 0; index < count; index++) {
      const cell = cellOf(place, characters === ANY ? index : characters.charCodeAt(index))
      store<u16>(cell, u32(load<u16>(cell)) | (1 << endingCount))
    }
  }
  endingCount++
}
