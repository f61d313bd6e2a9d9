import { splitList, splitWords } from '../../css/split'

const KEYWORD = /^(?:inset|inherit|initial|revert|unset)$/
const LENGTH = /^-?\.?\d/

function lengthsOf(words: readonly string[]): string[] {
  return words.filter((word) => LENGTH.test(word)).slice(0, 4)
}

export function isShadow(value: string): boolean {
  return splitList(value).every((shadow) => lengthsOf(splitWords(shadow)).length >= 2)
}

/** Gives each shadow of a list the colour `color`. One with no offsets, such as `var(--x)`, stays as it is. */
export function recolorShadows(value: string, color: string): string {
  const recolor = (shadow: string): string => {
    // As in Tailwind 3, the offsets in a variable's fallback count where a colour function follows them.
    const fallback = /^var\([^,()]+,(.*)\(/.exec(shadow)?.[1]
    const words = fallback?.split(/\s+/) ?? splitWords(shadow)
    const lengths = lengthsOf(words)
    if (lengths.length < 2) return shadow
    const keyword = words.find((word) => KEYWORD.test(word))
    return [...(keyword ? [keyword] : []), ...lengths, color].join(' ')
  }
  return splitList(value).map(recolor).join(', ')
}
