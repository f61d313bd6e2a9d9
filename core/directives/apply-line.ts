import { splitClassName } from '../candidate/split'
import type { AtRule, Span } from '../css/ast'
import { unescapeIdentifier } from '../css/escape'
import { splitWords } from '../css/split'
import type { DesignSystem } from '../design/design-system'
import { type DiagnosticError, error } from '../diagnostics/diagnostic'
import { didYouMean } from '../diagnostics/suggest'
import { isClass } from '../design/is-class'
import { unknownVariant } from './variant'

/** A class that an `@apply` names. */
export interface AppliedClass {
  name: string
  span?: Span
}

/** `@apply --mixin` is the browser's own, and stays. */
export function isMixinCall({ params }: AtRule): boolean {
  return params.startsWith('--') && splitWords(params).every((word) => word.startsWith('--'))
}

export function readApplyLine({ params, span }: AtRule): { classes: AppliedClass[]; important: boolean } {
  const list = params.replace(/(?:^|\s|(?<=[\w\]]))!important$/, '')
  const written = span?.source.text.slice(span.start, span.end) ?? ''
  let position = '@apply'.length
  const classes = (list.match(/\S+/g) ?? []).map((word): AppliedClass => {
    // Tailwind 1 wrote a selector: `@apply .w-1\/2`.
    const name = word[0] === '.' ? unescapeIdentifier(word.slice(1)) : word
    const index = written.indexOf(word, position)
    if (!span || index < 0) return { name, span }
    position = index + word.length
    return { name, span: { source: span.source, start: span.start + index, end: span.start + position } }
  })
  return { classes, important: list !== params }
}

/** `flex` for `md:hover:flex!`. */
export function baseOf(className: string, separator: string): string {
  return splitClassName(className, separator).at(-1)!.replace(/^!|!$/, '')
}

/** Says which part of a class is wrong. */
export function unknownClass(name: string, design: DesignSystem, ownNames: Iterable<string>): DiagnosticError {
  const { prefix, entries } = design.theme
  const fail = (fix: string, what = name): DiagnosticError =>
    error('unknown-utility', `Unknown utility \`${what}\`.${fix}`)
  const isKnown = (other: string): boolean => isClass(design, other)

  if (name.endsWith(',')) return fail(' Separate the classes with spaces, not commas.')
  if (prefix && isKnown(`${prefix}:${name}`)) return fail(` Did you mean \`${prefix}:${name}\`?`)
  if (!design.conventions.isSetByConfig && entries.size === 0)
    return fail(' This stylesheet has no theme: add `@reference` with the path of your root stylesheet.')
  const variants = splitClassName(name, design.separator).slice(0, -1)
  const wrong = variants.find(
    (variant, index) => !(index === 0 && variant === prefix) && !design.wrapInVariant(variant, []),
  )
  if (wrong !== undefined) return unknownVariant(wrong, design)

  const base = baseOf(name, design.separator)
  if (/^(?:group|peer)(?:\/|$)/.test(base))
    return fail(' It is a marker with no CSS of its own: put it in the markup.', base)
  const known = [...design.classNames(), ...ownNames].map((other) => baseOf(other, design.separator))
  return fail(didYouMean(base, known) || ' Check the name, or define the class.', base)
}
