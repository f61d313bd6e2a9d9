import type { Matcher } from '../config/api/target'
import { negated } from '../config/negate'
import type { ResolvedConfig } from '../config/resolve'
import type { ListedClass } from '../design/listing'
import type { Definitions } from './definitions'

const isColor = ({ types }: Matcher): boolean => types.some(({ name }) => name === 'color')

/** Those of one root, the negative ones last. */
function classesOf(root: string, matcher: Matcher): string[] {
  const [positives, negatives]: string[][] = [[], []]
  for (const [key, value] of Object.entries(matcher.values)) {
    const positive = key.replace(/^-/, '')
    const name = positive === 'DEFAULT' || positive === '' ? root : `${root}-${positive}`
    if (key === positive) positives.push(name)
    if (key !== positive || (matcher.supportsNegativeValues && negated(value))) negatives.push(`-${name}`)
  }
  return [...positives, ...negatives]
}

/** Every class that needs no brackets. With `opacities`, each colour comes with those too. */
export function* listClasses({ fixed, functional }: Definitions, opacities: readonly string[] = []): Iterable<string> {
  yield* fixed.keys()
  for (const [root, definitions] of functional)
    for (const { matcher } of definitions)
      for (const name of classesOf(root, matcher)) {
        yield name
        if (isColor(matcher)) for (const opacity of opacities) yield `${name}/${opacity}`
      }
}

/** The same for an editor, in the order in which they were defined. */
export function listWithModifiers({ fixed, functional }: Definitions, opacities: readonly string[]): ListedClass[] {
  const groups = Array.from(fixed, ([name, [{ index }]]) => ({ index, names: [name], modifiers: [] as string[] }))
  for (const [root, definitions] of functional)
    for (const { matcher, index } of definitions) {
      const named = typeof matcher.modifiers === 'object' ? Object.keys(matcher.modifiers) : []
      groups.push({
        index,
        names: classesOf(root, matcher),
        modifiers: isColor(matcher) ? [...named, ...opacities] : named,
      })
    }
  groups.sort((a, b) => a.index - b.index)
  return groups.flatMap(({ names, modifiers }) => names.map((name) => ({ name, modifiers })))
}

/** Once a pattern has a slash, all patterns see the opacities too. Likewise with `!` and important classes. */
export function expandSafelist(
  { safelist, separator, theme, prefix }: ResolvedConfig,
  definitions: Definitions,
): string[] {
  const names = safelist.flatMap((entry) => (typeof entry === 'string' ? entry.split(/\s+/) : []))
  const patterns = safelist.flatMap((entry) => (typeof entry === 'object' && entry?.pattern?.source ? entry : []))
  if (patterns.length === 0) return names

  const mentions = (text: string): boolean => patterns.some(({ pattern }) => pattern.source.includes(text))
  let known = [...listClasses(definitions, mentions('/') ? Object.keys(theme.opacity ?? {}) : [])]
  if (prefix)
    known = known.flatMap((name) =>
      name.startsWith(`-${prefix}`) ? [name, `${prefix}-${name.slice(prefix.length + 1)}`] : name,
    )
  if (mentions('!')) known = known.flatMap((name) => [name, `!${name}`])
  return names.concat(
    patterns.flatMap(({ pattern, variants = [] }) =>
      known
        .filter((name) => name.search(pattern) >= 0)
        .flatMap((name) => [name, ...variants.map((variant) => variant + separator + name)]),
    ),
  )
}
