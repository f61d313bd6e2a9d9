// The classes and variants of a modern design system, as editors offer them.
import type { Candidate } from '../candidate/types'
import { joinVariant, type ListedClass, type ListedVariant } from '../design/listing'
import type { Theme } from '../design/theme'
import { DiagnosticError } from '../diagnostics/diagnostic'
import { compareNames } from './order'
import { OPACITIES } from './utilities/color'
import type { Utility } from './utilities/registry'
import { onceForShades } from './utilities/shades'
import type { VariantRegistry } from './variants/registry'
import type { VariantResolver } from './variants/resolver'

const INTERPOLATIONS = ['oklab', 'oklch', 'srgb', 'hsl', 'longer', 'shorter', 'increasing', 'decreasing']
const NONE: never[] = []

/** Sorted by name, with the fractions of a root after its other values. */
export function listClasses(utilities: Iterable<Utility>, theme: Theme): ListedClass[] {
  const listed = new Map<string, readonly string[]>()
  for (const utility of utilities) {
    try {
      const modifiersOf = modifierFinder(utility, theme)
      for (const name of namesOf(utility, theme)) if (!listed.get(name)?.length) listed.set(name, modifiersOf(name))
    } catch (thrown) {
      // A mistake in one `@utility` must not cost the list.
      if (!(thrown instanceof DiagnosticError)) throw thrown
    }
  }
  return Array.from(listed, ([name, modifiers]) => ({ name, modifiers, key: name.replace(/\d+\/\d+$/, '~$&') }))
    .sort((a, b) => compareNames(a.key, b.key))
    .map(({ name, modifiers }) => ({ name, modifiers }))
}

function namesOf(utility: Utility, theme: Theme): string[] {
  if (utility.kind === 'static') return [utility.root]
  return [...(utility.classNames?.(theme) ?? NONE), ...(utility.sampleNames?.(theme) ?? NONE)]
}

/** Unless the utility names its modifiers, a class gets the first of the usual lists of which it accepts one. */
function modifierFinder(utility: Utility, theme: Theme): (className: string) => readonly string[] {
  const { kind, root } = utility
  // A container's modifier is its name, which may be anything.
  const named = kind === 'static' || root === '@container' ? NONE : utility.modifierNames?.(theme)
  if (named) return () => named
  const special = root === 'text' ? theme.namesIn(['--leading']) : /^-?bg-/.test(root) ? INTERPOLATIONS : NONE
  const modifiersOf = onceForShades(theme, (text): readonly string[] => {
    // Most classes have a number, which takes no opacity. Passing them over halves the time.
    if (special === NONE && /^\d[\d./%]*$/.test(text)) return NONE
    const accepts = (modifier: string): boolean => {
      const candidate: Candidate = { kind: 'functional', root, modifier: { kind: 'named', text: modifier } }
      return !!utility.compile(text ? { ...candidate, value: { kind: 'named', text } } : candidate, theme)
    }
    if (special.length > 0 && accepts(special[0])) return special
    return accepts('50') ? OPACITIES : NONE
  })
  return (className) => modifiersOf(className.slice(root.length + 1))
}

export function listVariants(registry: VariantRegistry, resolver: VariantResolver): ListedVariant[] {
  const simple = [...registry.all()].flatMap((variant) => {
    if (variant.kind !== 'functional') return variant.kind === 'static' ? variant.root : NONE
    return Array.from(variant.valueNames?.() ?? NONE, (value) => joinVariant(variant.root, value))
  })
  const works = (text: string): boolean => {
    try {
      const parsed = resolver.parse(text)
      return !!parsed && !!resolver.wrap(parsed, [])
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError)) throw thrown
      return false
    }
  }
  return Array.from(registry.all(), (variant) => {
    const name = variant.root
    if (variant.kind === 'static') return { name }
    if (variant.kind === 'functional') return { name, values: [...(variant.valueNames?.() ?? NONE)] }
    return { name, values: simple.filter((inner) => works(joinVariant(name, inner))) }
  })
}
