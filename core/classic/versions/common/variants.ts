import type { ResolvedConfig } from '../../../config/resolve'
import { classSelector } from '../../../css/selector'
import { prefixedName } from '../engine/catalog'
import { eachSelector, renameAll, renameLast, underMedia, type Variant } from '../engine/variant'

type Reach = Parameters<typeof eachSelector>[0]

const PSEUDO_CLASSES: Record<string, string> = {
  first: 'first-child',
  last: 'last-child',
  only: 'only-child',
  odd: 'nth-child(odd)',
  even: 'nth-child(even)',
}

export function pseudoClassOf(state: string): string {
  return `:${PSEUDO_CLASSES[state] ?? state}`
}

export function stateVariants(states: string, { separator }: ResolvedConfig, reach: Reach): Variant[] {
  return states.split(/\s+/).map((name) => ({
    name,
    rewrites: [
      eachSelector(reach, (selector) => renameAll(selector, name + separator, { after: pseudoClassOf(name) })),
    ],
  }))
}

export function motionVariants({ separator }: ResolvedConfig, reach: Reach): Variant[] {
  return Object.entries({ 'motion-safe': 'no-preference', 'motion-reduce': 'reduce' }).map(([name, preference]) => ({
    name,
    rewrites: [underMedia(`(prefers-reduced-motion: ${preference})`, name + separator, reach)],
    stacks: true,
  }))
}

/** With dark mode off, a list may still name the variant, and it gives nothing. */
export function darkVariant(mode: unknown, config: ResolvedConfig, reach: Reach): Variant {
  const start = `dark${config.separator}`
  const marker = classSelector(prefixedName('dark', config))
  const byClass = eachSelector(reach, (selector) => `${marker} ${renameLast(selector, start)}`)
  const byMedia = underMedia('(prefers-color-scheme: dark)', start, reach)
  return { name: 'dark', rewrites: mode === 'class' ? [byClass] : mode === 'media' ? [byMedia] : [], stacks: true }
}

/** What a list of variants can name in Tailwind 1 and 2, beside `dark`. */
export function listedVariants(states: string, config: ResolvedConfig): Variant[] {
  const group = classSelector(prefixedName('group', config))
  const ofGroup = ['hover', 'focus'].map((state): Variant => {
    const name = `group-${state}`
    const rename = (selector: string): string =>
      renameAll(selector, name + config.separator, { before: `${group}:${state} ` })
    return { name, rewrites: [eachSelector('top', rename)] }
  })
  return [...stateVariants(states, config, 'top'), ...ofGroup, ...motionVariants(config, 'top')]
}
