import { palette } from './colors'
import { type Derived, factors, from, keywords, range, scale, withUnit } from './scales'

const lineWidths = withUnit('px', [0, 1, 2, 4, 8])
const positions = keywords('bottom center left left-bottom left-top right right-bottom right-top top', ' ')
const toggle = { 0: '0', DEFAULT: '100%' }
const directions = {
  t: 'top',
  tr: 'top right',
  r: 'right',
  br: 'bottom right',
  b: 'bottom',
  bl: 'bottom left',
  l: 'left',
  tl: 'top left',
}
const gradients = Object.entries(directions).map(
  ([name, side]) => [`gradient-to-${name}`, `linear-gradient(to ${side}, var(--tw-gradient-stops))`] as const,
)

const colors: Derived = () => ({ ...palette })
const borderColor: Derived = ({ theme }) => ({
  ...(theme('colors') as object),
  DEFAULT: theme('colors.gray.200', 'currentColor'),
})
const ringColor: Derived = ({ theme }) => ({
  DEFAULT: theme('colors.blue.500', '#3b82f6'),
  ...(theme('colors') as object),
})

export const paint = {
  colors,
  accentColor: from('colors', { after: { auto: 'auto' } }),
  backgroundColor: from('colors'),
  borderColor,
  boxShadowColor: from('colors'),
  caretColor: from('colors'),
  divideColor: from('borderColor'),
  fill: from('colors', { before: { none: 'none' } }),
  gradientColorStops: from('colors'),
  outlineColor: from('colors'),
  placeholderColor: from('colors'),
  ringColor,
  ringOffsetColor: from('colors'),
  stroke: from('colors', { before: { none: 'none' } }),
  textColor: from('colors'),
  textDecorationColor: from('colors'),

  opacity: scale(range(0, 100, 5), (percentage) => String(percentage / 100)),
  backgroundOpacity: from('opacity'),
  borderOpacity: from('opacity'),
  divideOpacity: from('borderOpacity'),
  placeholderOpacity: from('opacity'),
  ringOpacity: from('opacity', { before: { DEFAULT: '0.5' } }),
  textOpacity: from('opacity'),

  backgroundImage: { none: 'none', ...Object.fromEntries(gradients) },
  backgroundPosition: positions,
  backgroundSize: keywords('auto cover contain'),
  gradientColorStopPositions: scale(range(0, 100, 5).map((percentage) => `${percentage}%`)),
  objectPosition: positions,

  borderRadius: {
    none: '0px',
    sm: '0.125rem',
    DEFAULT: '0.25rem',
    md: '0.375rem',
    lg: '0.5rem',
    xl: '0.75rem',
    '2xl': '1rem',
    '3xl': '1.5rem',
    full: '9999px',
  },
  borderWidth: { DEFAULT: '1px', ...withUnit('px', [0, 2, 4, 8]) },
  divideWidth: from('borderWidth'),
  outlineOffset: lineWidths,
  outlineWidth: lineWidths,
  ringOffsetWidth: lineWidths,
  ringWidth: { DEFAULT: '3px', ...lineWidths },
  strokeWidth: scale([0, 1, 2]),

  boxShadow: {
    sm: '0 1px 2px 0 rgb(0 0 0 / 0.05)',
    DEFAULT: '0 1px 3px 0 rgb(0 0 0 / 0.1), 0 1px 2px -1px rgb(0 0 0 / 0.1)',
    md: '0 4px 6px -1px rgb(0 0 0 / 0.1), 0 2px 4px -2px rgb(0 0 0 / 0.1)',
    lg: '0 10px 15px -3px rgb(0 0 0 / 0.1), 0 4px 6px -4px rgb(0 0 0 / 0.1)',
    xl: '0 20px 25px -5px rgb(0 0 0 / 0.1), 0 8px 10px -6px rgb(0 0 0 / 0.1)',
    '2xl': '0 25px 50px -12px rgb(0 0 0 / 0.25)',
    inner: 'inset 0 2px 4px 0 rgb(0 0 0 / 0.05)',
    none: 'none',
  },
  dropShadow: {
    sm: '0 1px 1px rgb(0 0 0 / 0.05)',
    DEFAULT: ['0 1px 2px rgb(0 0 0 / 0.1)', '0 1px 1px rgb(0 0 0 / 0.06)'],
    md: ['0 4px 3px rgb(0 0 0 / 0.07)', '0 2px 2px rgb(0 0 0 / 0.06)'],
    lg: ['0 10px 8px rgb(0 0 0 / 0.04)', '0 4px 3px rgb(0 0 0 / 0.1)'],
    xl: ['0 20px 13px rgb(0 0 0 / 0.03)', '0 8px 5px rgb(0 0 0 / 0.08)'],
    '2xl': '0 25px 25px rgb(0 0 0 / 0.15)',
    none: '0 0 #0000',
  },

  blur: {
    '0': '0',
    none: '',
    sm: '4px',
    DEFAULT: '8px',
    md: '12px',
    lg: '16px',
    xl: '24px',
    '2xl': '40px',
    '3xl': '64px',
  },
  brightness: factors([0, 50, 75, 90, 95, 100, 105, 110, 125, 150, 200]),
  contrast: factors([0, 50, 75, 100, 125, 150, 200]),
  grayscale: toggle,
  hueRotate: withUnit('deg', [0, 15, 30, 60, 90, 180]),
  invert: toggle,
  saturate: factors([0, 50, 100, 150, 200]),
  sepia: toggle,
  backdropBlur: from('blur'),
  backdropBrightness: from('brightness'),
  backdropContrast: from('contrast'),
  backdropGrayscale: from('grayscale'),
  backdropHueRotate: from('hueRotate'),
  backdropInvert: from('invert'),
  backdropOpacity: from('opacity'),
  backdropSaturate: from('saturate'),
  backdropSepia: from('sepia'),
}
