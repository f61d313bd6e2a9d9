/** Insertions, deletions, replacements and swaps of neighbours; `most + 1` as soon as it passes `most`. */
export function editDistance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return most + 1
  let twoBack: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    let least = i
    for (let j = 1; j <= b.length; j++) {
      let cost = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1))
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) cost = Math.min(cost, twoBack[j - 2] + 1)
      row.push(cost)
      if (cost < least) least = cost
    }
    if (least > most) return most + 1
    twoBack = previous
    previous = row
  }
  return Math.min(previous[b.length], most + 1)
}

/** The first of `names` that is closest to `name`, within `most` edits. */
export function closest(name: string, names: Iterable<string>, most = name.length > 4 ? 2 : 1): string | undefined {
  let best: string | undefined
  for (const other of names) {
    const distance = editDistance(name, other, most)
    if (distance === 0 || distance > most) continue
    best = other
    most = distance - 1
    if (most === 0) break
  }
  return best
}

/** A sentence to append to a message, with its leading space, or nothing. */
export function didYouMean(name: string, names: Iterable<string>): string {
  const suggestion = closest(name, names)
  return suggestion === undefined ? '' : ` Did you mean \`${suggestion}\`?`
}
