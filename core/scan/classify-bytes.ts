export interface ByteClasses<Name extends string> {
  classes: Record<Name, number>
  /** The class of each of the 256 bytes. */
  table: Uint8Array
}

/** Compiles named classes into a lookup table. A member is one character, or a range such as `a-z`. */
export function classifyBytes<Name extends string, Fallback extends string>(
  members: Record<Name, readonly string[]>,
  { fallback }: { fallback: Fallback },
): ByteClasses<Name | Fallback> {
  const classes: Record<string, number> = { [fallback]: 0 }
  const table = new Uint8Array(256)
  Object.entries<readonly string[]>(members).forEach(([name, ranges], index) => {
    classes[name] = index + 1
    for (const range of ranges) table.fill(index + 1, range.charCodeAt(0), range.charCodeAt(range.length - 1) + 1)
  })
  return { classes, table }
}

/** A table that holds 1 for the members and 0 for every other byte. */
export function byteSet(members: readonly string[]): Uint8Array {
  return classifyBytes({ Member: members }, { fallback: 'Other' }).table
}
