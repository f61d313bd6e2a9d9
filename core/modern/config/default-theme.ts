import { defaultTheme as classicTheme } from '../../config/tailwind3/defaults'
import type { Derived } from '../../config/tailwind3/defaults/scales'
import { isWholeNumber } from '../../candidate/numbers'
import { colors } from './colors'

/** A function under this key gives values that a scale does not list, such as `duration-123`. Plugins know the name. */
export const BARE_VALUE = '__BARE_VALUE__'

export type BareValue = (value: { kind: 'named'; value: string; fraction: string | null }) => string | undefined

const whole =
  (unit: string): BareValue =>
  ({ value }) =>
    isWholeNumber(value) ? value + unit : undefined

const BARE_VALUES: [sections: string, BareValue][] = [
  ['columns flexGrow flexShrink gridColumnEnd gridColumnStart gridRowEnd gridRowStart', whole('')],
  ['lineClamp order strokeWidth zIndex', whole('')],
  ['backdropBrightness backdropContrast backdropGrayscale backdropInvert backdropOpacity', whole('%')],
  ['backdropSaturate backdropSepia brightness contrast gradientColorStopPositions grayscale', whole('%')],
  ['invert opacity saturate scale sepia', whole('%')],
  ['backdropHueRotate hueRotate rotate skew', whole('deg')],
  ['borderWidth divideWidth outlineOffset outlineWidth ringOffsetWidth ringWidth', whole('px')],
  ['textDecorationThickness textUnderlineOffset', whole('px')],
  ['transitionDelay transitionDuration', whole('ms')],
  ['aspectRatio', ({ fraction }) => (fraction?.split('/').every(isWholeNumber) ? fraction : undefined)],
  [
    'gridTemplateColumns gridTemplateRows',
    ({ value }) => (/^\d+$/.test(value) ? `repeat(${value}, minmax(0, 1fr))` : undefined),
  ],
]

const colorsAfter =
  (first: object): Derived =>
  ({ theme }) => ({ ...first, ...(theme('colors') as object) })

const withOutline = (properties: string): string => properties.replace('border-color', 'border-color, outline-color')

/** Tailwind 4 keeps the JavaScript theme of Tailwind 3, with these changes. */
const changedTheme = {
  ...classicTheme,
  colors: (() => ({ ...colors })) as Derived,
  accentColor: colorsAfter({}),
  fill: colorsAfter({}),
  borderColor: colorsAfter({ DEFAULT: 'currentcolor' }),
  ringColor: colorsAfter({ DEFAULT: 'currentcolor' }),
  maxWidth: ((helpers) => classicTheme.maxWidth({ theme: helpers.theme, breakpoints: () => ({}) })) as Derived,
  screens: { sm: '40rem', md: '48rem', lg: '64rem', xl: '80rem', '2xl': '96rem' },
  fontFamily: {
    ...classicTheme.fontFamily,
    sans: [
      ...['-apple-system', 'BlinkMacSystemFont', '"Segoe UI"', 'Roboto', '"Helvetica Neue"', '"Noto Sans"', 'Arial'],
      ...['sans-serif', '"Apple Color Emoji"', '"Segoe UI Emoji"', '"Segoe UI Symbol"', '"Noto Color Emoji"'],
    ],
  },
  transitionProperty: {
    ...classicTheme.transitionProperty,
    DEFAULT: withOutline(classicTheme.transitionProperty.DEFAULT),
    colors: withOutline(classicTheme.transitionProperty.colors),
  },
}

function withBareValues<Sections extends Record<string, object>>(sections: Sections): Sections {
  const result: Record<string, object> = { ...sections }
  for (const [names, bare] of BARE_VALUES)
    for (const name of names.split(' ')) {
      const section = sections[name]
      result[name] =
        typeof section === 'function'
          ? (helpers: unknown) => ({ ...section(helpers), [BARE_VALUE]: bare })
          : { ...section, [BARE_VALUE]: bare }
    }
  return result as Sections
}

/** What `tailwindcss/defaultTheme` holds for a modern stylesheet, and what `theme()` falls back on. */
export const defaultTheme = withBareValues(changedTheme)
