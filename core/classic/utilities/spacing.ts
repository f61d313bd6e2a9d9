import type { Dictionary } from '../../config/objects'
import { BETWEEN_CHILDREN, type CorePlugins, functional, sides, statics, type Step, themed } from './builders'

function box(section: string, stem: string, property: string, negative: boolean): Step[] {
  return sides(stem, (side) => property + side).map((roots) => themed(section, roots, { negative }))
}

type BetweenOptions = Parameters<typeof functional>[2] & {
  selector?: string
  variableStem?: string
  axes?: readonly ('x' | 'y')[]
}

/** Margins or borders between children. `<stem>-x-reverse` moves them to each child's other side. */
export function betweenChildren(
  section: string,
  stem: string,
  propertyOf: (side: string) => string,
  { selector = BETWEEN_CHILDREN, variableStem = '--tw-', axes = ['x', 'y'], ...options }: BetweenOptions,
): Step[] {
  const [x, y] = [`${variableStem}${stem}-x-reverse`, `${variableStem}${stem}-y-reverse`]
  const lengthOf = (value: string): string => (value === '0' ? '0px' : value)
  const leading = (value: string, flag: string): string => `calc(${lengthOf(value)} * calc(1 - var(${flag})))`
  const trailing = (value: string, flag: string): string => `calc(${lengthOf(value)} * var(${flag}))`
  const between = (styles: Dictionary): Dictionary => ({ [selector]: styles })
  const builders = {
    x: (value: string) =>
      between({ [x]: '0', [propertyOf('right')]: trailing(value, x), [propertyOf('left')]: leading(value, x) }),
    y: (value: string) =>
      between({ [y]: '0', [propertyOf('top')]: leading(value, y), [propertyOf('bottom')]: trailing(value, y) }),
  }
  return [
    functional(section, Object.fromEntries(axes.map((axis) => [`${stem}-${axis}`, builders[axis]])), options),
    statics({ [`${stem}-y-reverse`]: between({ [y]: '1' }), [`${stem}-x-reverse`]: between({ [x]: '1' }) }),
  ]
}

export const spacing: CorePlugins = {
  margin: box('margin', 'm', 'margin', true),
  padding: box('padding', 'p', 'padding', false),
  scrollMargin: box('scrollMargin', 'scroll-m', 'scroll-margin', true),
  scrollPadding: box('scrollPadding', 'scroll-p', 'scroll-padding', false),
  space: betweenChildren('space', 'space', (side) => `margin-${side}`, { negative: true }),
}
