// Tests many bytes at once. Only this file differs between the SIMD build and the scalar one.

/** The bytes that one test covers. */
export const LANES: usize = 16
const FIRST_NON_ASCII: u32 = 0x80

export function byteAt(address: usize): u32 {
  return load<u8>(address)
}

/** A class of bytes. It holds all the bytes past ASCII, or none of them. */
export class ByteSet {
  /** 1 for each member, and 0 for every other byte. */
  private readonly members: usize = heap.alloc(256)
  /** For each value of a byte's low four bits, a bit for each value of the high four that gives a member. */
  private readonly rowsByColumn: usize = heap.alloc(16)

  constructor(characters: string) {
    for (let index = 0; index < characters.length; index++) {
      const byte = characters.charCodeAt(index)
      const column = this.rowsByColumn + (byte & 0xf)
      store<u8>(this.members + byte, 1)
      store<u8>(column, byteAt(column) | (1 << (byte >> 4)))
    }
  }

  withNonAscii(): ByteSet {
    memory.fill(this.members + FIRST_NON_ASCII, 1, 256 - FIRST_NON_ASCII)
    return this
  }

  hasAt(address: usize): bool {
    return load<bool>(this.members + byteAt(address))
  }

  /** A bit for each of the `LANES` bytes from `address`, set for the members. */
  lanesAt(address: usize): u32 {
    if (ASC_FEATURE_SIMD) {
      const bytes = v128.load(address)
      const rows = i8x16.swizzle(v128.load(this.rowsByColumn), v128.and(bytes, i8x16.splat(0xf)))
      const row = i8x16.swizzle(i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0), i8x16.shr_u(bytes, 4))
      const others = i8x16.bitmask(i8x16.eq(v128.and(rows, row), i8x16.splat(0)))
      return (others ^ 0xffff) | (i8x16.bitmask(bytes) * load<u8>(this.members + FIRST_NON_ASCII))
    } else {
      let lanes: u32 = 0
      for (let lane: u32 = 0; lane < LANES; lane++) lanes |= u32(this.hasAt(address + lane)) << lane
      return lanes
    }
  }

  /** The address of the next member. There must be one. */
  find(from: usize): usize {
    let lanes: u32
    while ((lanes = this.lanesAt(from)) === 0) from += LANES
    return from + ctz(lanes)
  }
}

/** A bit for each of the `LANES` bytes from `address`, set for those that are `byte`. */
export function lanesOfByte(byte: u32, address: usize): u32 {
  if (ASC_FEATURE_SIMD) {
    return i8x16.bitmask(i8x16.eq(v128.load(address), i8x16.splat(i8(byte))))
  } else {
    let lanes: u32 = 0
    for (let lane: u32 = 0; lane < LANES; lane++) lanes |= u32(byteAt(address + lane) === byte) << lane
    return lanes
  }
}

/** The address of the next `byte`. If there is none before `end`, the result is `end` or more. */
export function findByte(byte: u32, from: usize, end: usize): usize {
  for (; from < end; from += LANES) {
    const lanes = lanesOfByte(byte, from)
    if (lanes !== 0) return from + ctz(lanes)
  }
  return end
}

/** Like `findByte`, for two of them in a row. */
export function findPair(byte: u32, from: usize, end: usize): usize {
  for (; from < end; from += LANES) {
    const lanes = lanesOfByte(byte, from) & lanesOfByte(byte, from + 1)
    if (lanes !== 0) return from + ctz(lanes)
  }
  return end
}
