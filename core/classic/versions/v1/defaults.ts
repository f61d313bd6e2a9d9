import { behavior } from '../../../config/tailwind3/defaults/behavior'
import { fractions, range, type Scale, scale, withUnit } from '../../../config/tailwind3/defaults/scales'
import { typography } from '../../../config/tailwind3/defaults/typography'
import type { Config, ThemeConfig } from '../../../config/types'
import { variantLists } from '../common/config'
import {
  angles,
  cursors,
  DURATIONS,
  gradients,
  hues,
  MAX_WIDTHS,
  quarterRems,
  radii,
  SANS,
  SCREENS,
  shadows,
  sharedTheme,
  transitions,
} from '../common/theme'

export const colors = {
  transparent: 'transparent',
  current: 'currentColor',
  black: '#000',
  white: '#fff',
  ...hues(range(100, 900, 100), {
    gray: '#f7fafc #edf2f7 #e2e8f0 #cbd5e0 #a0aec0 #718096 #4a5568 #2d3748 #1a202c',
    red: '#fff5f5 #fed7d7 #feb2b2 #fc8181 #f56565 #e53e3e #c53030 #9b2c2c #742a2a',
    orange: '#fffaf0 #feebc8 #fbd38d #f6ad55 #ed8936 #dd6b20 #c05621 #9c4221 #7b341e',
    yellow: '#fffff0 #fefcbf #faf089 #f6e05e #ecc94b #d69e2e #b7791f #975a16 #744210',
    green: '#f0fff4 #c6f6d5 #9ae6b4 #68d391 #48bb78 #38a169 #2f855a #276749 #22543d',
    teal: '#e6fffa #b2f5ea #81e6d9 #4fd1c5 #38b2ac #319795 #2c7a7b #285e61 #234e52',
    blue: '#ebf8ff #bee3f8 #90cdf4 #63b3ed #4299e1 #3182ce #2b6cb0 #2c5282 #2a4365',
    indigo: '#ebf4ff #c3dafe #a3bffa #7f9cf5 #667eea #5a67d8 #4c51bf #434190 #3c366b',
    purple: '#faf5ff #e9d8fd #d6bcfa #b794f4 #9f7aea #805ad5 #6b46c1 #553c9a #44337a',
    pink: '#fff5f7 #fed7e2 #fbb6ce #f687b3 #ed64a6 #d53f8c #b83280 #97266d #702459',
  }),
}

export const fontSize = {
  ...{ xs: '0.75rem', sm: '0.875rem', base: '1rem', lg: '1.125rem', xl: '1.25rem' },
  ...{ '2xl': '1.5rem', '3xl': '1.875rem', '4xl': '2.25rem', '5xl': '3rem', '6xl': '4rem' },
}

const full = { full: '100%' }
const { DEFAULT: _, ...timingFunctions } = behavior.transitionTimingFunction
const { thin: hairline, extralight: thin, ...heavierWeights } = typography.fontWeight

const theme: ThemeConfig = {
  ...sharedTheme,
  screens: SCREENS,
  colors,
  spacing: { px: '1px', 0: '0', ...quarterRems([...range(1, 6), 8, 10, 12, 16, 20, ...range(24, 64, 8)]) },
  backgroundImage: gradients('--gradient-color-stops'),
  borderColor: (theme) => ({ ...theme<Scale>('colors'), default: theme('colors.gray.300', 'currentColor') }),
  borderRadius: radii('default', '0'),
  borderWidth: { default: '1px', 0: '0', ...withUnit('px', [2, 4, 8]) },
  boxShadow: {
    xs: '0 0 0 1px rgba(0, 0, 0, 0.05)',
    ...shadows('default'),
    outline: '0 0 0 3px rgba(66, 153, 225, 0.5)',
    none: 'none',
  },
  cursor: cursors('not-allowed'),
  flexGrow: { 0: '0', default: '1' },
  flexShrink: { 0: '0', default: '1' },
  fontFamily: { sans: SANS, serif: typography.fontFamily.serif.slice(1), mono: typography.fontFamily.mono.slice(2) },
  fontSize,
  fontWeight: { hairline, thin, ...heavierWeights },
  height: (theme) => ({ auto: 'auto', ...theme<Scale>('spacing'), ...full, screen: '100vh' }),
  inset: { 0: '0', auto: 'auto' },
  letterSpacing: { ...typography.letterSpacing, normal: '0' },
  maxHeight: { ...full, screen: '100vh' },
  maxWidth: (theme, { breakpoints }) => ({ ...MAX_WIDTHS, ...full, ...breakpoints(theme('screens')) }),
  minHeight: { 0: '0', ...full, screen: '100vh' },
  minWidth: { 0: '0', ...full },
  opacity: scale(range(0, 100, 25), (percentage) => String(percentage / 100)),
  rotate: angles([1, 2, 3, 6, 12, 45, 90, 180], '0'),
  skew: angles([1, 2, 3, 6, 12], '0'),
  transitionDuration: DURATIONS,
  transitionProperty: transitions('default', 'opacity, box-shadow, transform'),
  transitionTimingFunction: timingFunctions,
  translate: (theme, { negative }) => ({
    ...theme<Scale>('spacing'),
    ...negative(theme('spacing')),
    ...{ '-full': '-100%', '-1/2': '-50%', '1/2': '50%', ...full },
  }),
  width: (theme) => ({
    auto: 'auto',
    ...theme<Scale>('spacing'),
    ...fractions(2, 3, 4, 5, 6, 12),
    ...full,
    screen: '100vw',
  }),
}

/** In the order of their CSS. */
export const corePluginNames = `
  preflight container space divideWidth divideColor divideStyle divideOpacity accessibility appearance
  backgroundAttachment backgroundClip backgroundColor backgroundImage gradientColorStops backgroundOpacity
  backgroundPosition backgroundRepeat backgroundSize borderCollapse borderColor borderOpacity borderRadius borderStyle
  borderWidth boxSizing cursor display flexDirection flexWrap placeItems placeContent placeSelf alignItems alignContent
  alignSelf justifyItems justifyContent justifySelf flex flexGrow flexShrink order float clear fontFamily fontWeight
  height fontSize lineHeight listStylePosition listStyleType margin maxHeight maxWidth minHeight minWidth objectFit
  objectPosition opacity outline overflow overscrollBehavior padding placeholderColor placeholderOpacity pointerEvents
  position inset resize boxShadow fill stroke strokeWidth tableLayout textAlign textColor textOpacity fontStyle
  textTransform textDecoration fontSmoothing fontVariantNumeric letterSpacing userSelect verticalAlign visibility
  whitespace wordBreak width zIndex gap gridAutoFlow gridTemplateColumns gridAutoColumns gridColumn gridColumnStart
  gridColumnEnd gridTemplateRows gridAutoRows gridRow gridRowStart gridRowEnd transform transformOrigin scale rotate
  translate skew transitionProperty transitionTimingFunction transitionDuration transitionDelay animation
`
  .trim()
  .split(/\s+/)

export const variants = variantLists(corePluginNames.slice(1), {
  focus: 'accessibility outline placeholderColor placeholderOpacity',
  'hover focus': `backgroundColor backgroundOpacity borderColor borderOpacity boxShadow fontWeight gradientColorStops
    opacity rotate scale skew textColor textDecoration textOpacity translate`,
})

export const defaults: Config = {
  ...{ future: {}, purge: [], target: 'relaxed', prefix: '', important: false, separator: ':', presets: [] },
  ...{ theme, variants, corePlugins: {}, plugins: [] },
}
