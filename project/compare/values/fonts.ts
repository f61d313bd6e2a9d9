import { keywordOf, sourceOf, splitAt, type Token } from './tokens'

const GENERIC =
  /^(?:(?:ui-)?(?:serif|sans-serif|monospace|rounded)|cursive|fantasy|system-ui|emoji|math|fangsong|inherit|initial|unset|revert|default|-apple-system)$/
/** What Lightning CSS puts after `system-ui` for the browsers that lack it. */
const SYSTEM_FALLBACKS = [
  '-apple-system',
  'BlinkMacSystemFont',
  'Segoe UI',
  'Roboto',
  'Noto Sans',
  'Ubuntu',
  'Cantarell',
  'Helvetica Neue',
].map((name) => nameOf(name.toLowerCase()))

/** A name means the same with quotes and without, unless it is a keyword. */
export function normalFamilies(tokens: Token[]): string {
  const families = splitAt(tokens, ',').map((words) => {
    const [first] = words
    if (words.length === 1 && first.kind === 'string') return JSON.stringify(first.text.toLowerCase())
    return words.every(({ kind }) => kind === 'word')
      ? nameOf(words.map(keywordOf).join(' '))
      : sourceOf(words).replace(/, /g, ',').replaceAll("'", '"')
  })
  // `monospace, monospace` has another default size than `monospace`.
  return families.filter((name, index) => name === 'monospace' || families.indexOf(name) === index).join(' , ')
}

/** Whether two normal lists differ only in the names that Lightning CSS put after `system-ui` in one of them. */
export function differInSystemFallbacks(a: string, b: string): boolean {
  const lists = [a, b].map((list) => list.split(' , '))
  const isFilledIn = (names: string[]): boolean =>
    ['system-ui', ...SYSTEM_FALLBACKS].every((name) => names.includes(name))
  const [first, second] = lists.map((names) =>
    names.filter((name, index) => !SYSTEM_FALLBACKS.includes(name) || index < names.indexOf('system-ui')),
  )
  return lists.some(isFilledIn) && first.join() === second.join()
}

function nameOf(words: string): string {
  return GENERIC.test(words) ? words : JSON.stringify(words)
}

/** `U+00??`, `u+0-ff` and `U+0000-00FF` are one range. */
export function normalRanges(value: string): string {
  const bound = (digits: string, filler: string): number => parseInt(digits.replaceAll('?', filler), 16)
  return value
    .replace(/\s+/g, '')
    .replace(
      /u\+([\da-f?]+)(?:-([\da-f]+))?/gi,
      (_, first, last = first) => `u${bound(first, '0')}-${bound(last, 'f')}`,
    )
}
