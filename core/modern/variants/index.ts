import type { Theme } from '../../design/theme'
import { widthVariants } from './breakpoints'
import { markerVariants, relativeVariants } from './compound'
import { selectorVariant } from './custom'
import { functionalVariants } from './functional'
import { descendants, directions, pseudoClasses, pseudoElements } from './pseudo'
import type { Variant } from './registry'

const media = (root: string, query: string): Variant => selectorVariant(root, [`@media ${query}`])

function pointers(feature: string): Variant[] {
  return ['none', 'coarse', 'fine'].map((accuracy) => media(`${feature}-${accuracy}`, `(${feature}: ${accuracy})`))
}

/** In the order of their rules in the output: a later one wins. */
export function builtInVariants(theme: Theme): Variant[] {
  return [
    ...descendants,
    ...markerVariants(theme),
    ...pseudoElements,
    ...pseudoClasses,
    ...relativeVariants,
    ...functionalVariants,
    media('motion-safe', '(prefers-reduced-motion: no-preference)'),
    media('motion-reduce', '(prefers-reduced-motion: reduce)'),
    media('contrast-more', '(prefers-contrast: more)'),
    media('contrast-less', '(prefers-contrast: less)'),
    ...widthVariants(theme),
    media('portrait', '(orientation: portrait)'),
    media('landscape', '(orientation: landscape)'),
    ...directions,
    media('dark', '(prefers-color-scheme: dark)'),
    selectorVariant('starting', ['@starting-style']),
    media('print', 'print'),
    media('forced-colors', '(forced-colors: active)'),
    media('inverted-colors', '(inverted-colors: inverted)'),
    ...pointers('pointer'),
    ...pointers('any-pointer'),
    media('noscript', '(scripting: none)'),
  ]
}
