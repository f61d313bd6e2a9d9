import { behavior } from '../../../config/tailwind3/defaults/behavior'
import { paint } from '../../../config/tailwind3/defaults/paint'
import { factors, keywords, range, type Scale, scale, withUnit } from '../../../config/tailwind3/defaults/scales'
import { typography } from '../../../config/tailwind3/defaults/typography'
import type { ThemeConfig, ThemeFunction, ThemeHelpers } from '../../../config/types'

/** A section that is computed from others, in the form in which the configs of the time call it. */
export type Derived = (theme: ThemeFunction, helpers: ThemeHelpers) => unknown

export function sameAs(section: string): Derived {
  return (theme) => theme(section)
}

export const withNegativeSpacing: Derived = (theme, { negative }) => ({
  ...theme<Scale>('spacing'),
  ...negative(theme('spacing')),
})

/** A unit of the scale is a quarter of a rem. */
export function quarterRems(steps: readonly number[]): Scale {
  return scale(steps, (step) => `${step / 4}rem`)
}

/** The angles, then their negatives from the largest on. */
export function angles(degrees: readonly number[], zero: string): Scale {
  return { 0: zero, ...withUnit('deg', degrees), ...withUnit('deg', degrees.map((degree) => -degree).reverse()) }
}

/** `{ red: '#fee #f00' }` gives `{ red: { 100: '#fee', 200: '#f00' } }`, for the shades 100 and 200. */
export function hues(shades: readonly number[], colors: Record<string, string>): Record<string, Scale> {
  const shadesOf = (list: string): Scale =>
    Object.fromEntries(list.split(' ').map((color, index) => [shades[index], color]))
  return Object.fromEntries(Object.entries(colors).map(([name, list]) => [name, shadesOf(list)]))
}

export function gradients(variable: string): Scale {
  const renamed = Object.entries(paint.backgroundImage).map(([name, image]) => [
    name,
    image.replace('--tw-gradient-stops', variable),
  ])
  return Object.fromEntries(renamed)
}

export function shadows(defaultKey: string): Scale {
  return {
    sm: '0 1px 2px 0 rgba(0, 0, 0, 0.05)',
    [defaultKey]: '0 1px 3px 0 rgba(0, 0, 0, 0.1), 0 1px 2px 0 rgba(0, 0, 0, 0.06)',
    md: '0 4px 6px -1px rgba(0, 0, 0, 0.1), 0 2px 4px -1px rgba(0, 0, 0, 0.06)',
    lg: '0 10px 15px -3px rgba(0, 0, 0, 0.1), 0 4px 6px -2px rgba(0, 0, 0, 0.05)',
    xl: '0 20px 25px -5px rgba(0, 0, 0, 0.1), 0 10px 10px -5px rgba(0, 0, 0, 0.04)',
    '2xl': '0 25px 50px -12px rgba(0, 0, 0, 0.25)',
    inner: 'inset 0 2px 4px 0 rgba(0, 0, 0, 0.06)',
  }
}

export function radii(defaultKey: string, none: string): Scale {
  const renamed = Object.entries({ ...paint.borderRadius, none }).map(([name, radius]) => [
    name === 'DEFAULT' ? defaultKey : name,
    radius,
  ])
  return Object.fromEntries(renamed)
}

export function transitions(defaultKey: string, others: string): Scale {
  const colors = 'background-color, border-color, color, fill, stroke'
  const single = { opacity: 'opacity', shadow: 'box-shadow', transform: 'transform' }
  return { none: 'none', all: 'all', [defaultKey]: `${colors}, ${others}`, colors, ...single }
}

export const SCREENS = { sm: '640px', md: '768px', lg: '1024px', xl: '1280px' }
export const DURATIONS = withUnit('ms', [75, 100, 150, 200, 300, 500, 700, 1000])
export const INTRINSIC = { min: 'min-content', max: 'max-content' }
export const MAX_WIDTHS = {
  ...{ none: 'none', xs: '20rem', sm: '24rem', md: '28rem', lg: '32rem', xl: '36rem' },
  ...{ '2xl': '42rem', '3xl': '48rem', '4xl': '56rem', '5xl': '64rem', '6xl': '72rem' },
}
export const SANS = [
  ...[
    'system-ui',
    '-apple-system',
    'BlinkMacSystemFont',
    '"Segoe UI"',
    'Roboto',
    '"Helvetica Neue"',
    'Arial',
    '"Noto Sans"',
  ],
  ...['sans-serif', '"Apple Color Emoji"', '"Segoe UI Emoji"', '"Segoe UI Symbol"', '"Noto Color Emoji"'],
]

const auto = { auto: 'auto' }
const autoTracks = { ...auto, ...INTRINSIC, fr: 'minmax(0, 1fr)' }
const lines = (tracks: number): Scale => ({ ...auto, ...scale(range(1, tracks + 1)) })
const template = (tracks: number): Scale => ({
  none: 'none',
  ...scale(range(1, tracks), (count) => `repeat(${count}, minmax(0, 1fr))`),
})
const spans = (tracks: number): Scale => ({
  ...auto,
  ...Object.fromEntries(range(1, tracks).map((count) => [`span-${count}`, `span ${count} / span ${count}`])),
  'span-full': '1 / -1',
})
const margin: Derived = (theme, helpers) => ({ ...auto, ...(withNegativeSpacing(theme, helpers) as object) })

/** The sections that the default themes of Tailwind 1 and 2 have alike. */
export const sharedTheme: ThemeConfig = {
  animation: behavior.animation,
  backgroundColor: sameAs('colors'),
  backgroundOpacity: sameAs('opacity'),
  backgroundPosition: paint.backgroundPosition,
  backgroundSize: paint.backgroundSize,
  borderOpacity: sameAs('opacity'),
  container: {},
  divideColor: sameAs('borderColor'),
  divideOpacity: sameAs('borderOpacity'),
  divideWidth: sameAs('borderWidth'),
  fill: { current: 'currentColor' },
  flex: { 1: '1 1 0%', auto: '1 1 auto', initial: '0 1 auto', none: 'none' },
  gap: sameAs('spacing'),
  gradientColorStops: sameAs('colors'),
  gridAutoColumns: autoTracks,
  gridAutoRows: autoTracks,
  gridColumn: spans(12),
  gridColumnEnd: lines(12),
  gridColumnStart: lines(12),
  gridRow: spans(6),
  gridRowEnd: lines(6),
  gridRowStart: lines(6),
  gridTemplateColumns: template(12),
  gridTemplateRows: template(6),
  keyframes: behavior.keyframes,
  lineHeight: typography.lineHeight,
  listStyleType: typography.listStyleType,
  margin,
  objectPosition: paint.objectPosition,
  order: { ...scale(range(1, 12)), first: '-9999', last: '9999', none: '0' },
  outline: {
    none: ['2px solid transparent', '2px'],
    white: ['2px dotted white', '2px'],
    black: ['2px dotted black', '2px'],
  },
  padding: sameAs('spacing'),
  placeholderColor: sameAs('colors'),
  placeholderOpacity: sameAs('opacity'),
  scale: factors([0, 50, 75, 90, 95, 100, 105, 110, 125, 150]),
  space: withNegativeSpacing,
  stroke: { current: 'currentColor' },
  strokeWidth: paint.strokeWidth,
  textColor: sameAs('colors'),
  textOpacity: sameAs('opacity'),
  transformOrigin: behavior.transformOrigin,
  transitionDelay: DURATIONS,
  zIndex: { ...auto, ...scale(range(0, 50, 10)) },
}

export const cursors = (names: string): Scale => keywords(`auto default pointer wait text move ${names}`)
