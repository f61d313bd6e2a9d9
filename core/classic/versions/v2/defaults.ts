import { behavior } from '../../../config/tailwind3/defaults/behavior'
import { palette } from '../../../config/tailwind3/defaults/colors'
import { layout } from '../../../config/tailwind3/defaults/layout'
import { paint } from '../../../config/tailwind3/defaults/paint'
import { fractions, range, type Scale, scale } from '../../../config/tailwind3/defaults/scales'
import { typography } from '../../../config/tailwind3/defaults/typography'
import type { Config, ThemeConfig } from '../../../config/types'
import { variantLists } from '../common/config'
import {
  angles,
  cursors,
  type Derived,
  DURATIONS,
  INTRINSIC,
  MAX_WIDTHS,
  SANS,
  sameAs,
  shadows,
  sharedTheme,
  transitions,
} from '../common/theme'

/** Hues of Tailwind 3, without the shade 950. `lightBlue:sky` is its `sky` under another name. */
function hues(list: string): Record<string, Scale> {
  const entries = list.split(/\s+/).map((entry) => {
    const [name, later = name] = entry.split(':')
    const { 950: _, ...shades } = palette[later as 'gray']
    return [name, shades]
  })
  return Object.fromEntries(entries)
}

/** What `tailwindcss/colors` holds. */
export const colors = {
  black: '#000',
  white: '#fff',
  ...hues(`rose pink fuchsia purple violet indigo blue lightBlue:sky sky cyan teal emerald green lime yellow amber orange
    red warmGray:stone trueGray:neutral gray:zinc coolGray:gray blueGray:slate`),
}

export const fontFamily = { ...typography.fontFamily, sans: ['ui-sans-serif', ...SANS] }

const full = { full: '100%' }
const quarters = { ...fractions(2, 3, 4), ...full }
const offsets: Derived = (theme, { negative }) => ({
  ...theme<Scale>('spacing'),
  ...negative(theme('spacing')),
  ...quarters,
  ...Object.fromEntries(Object.entries(quarters).map(([name, share]) => [`-${name}`, `-${share}`])),
})
const BACKDROP_FILTERS = [
  'blur',
  'brightness',
  'contrast',
  'grayscale',
  'hueRotate',
  'invert',
  'opacity',
  'saturate',
  'sepia',
]

const theme: ThemeConfig = {
  ...sharedTheme,
  ...Object.fromEntries(
    BACKDROP_FILTERS.map((name) => [`backdrop${name[0].toUpperCase()}${name.slice(1)}`, sameAs(name)]),
  ),
  screens: layout.screens,
  colors: {
    ...{ transparent: 'transparent', current: 'currentColor', black: '#000', white: '#fff' },
    ...hues('gray red yellow:amber green:emerald blue indigo purple:violet pink'),
  },
  spacing: layout.spacing,
  backgroundImage: paint.backgroundImage,
  blur: { ...paint.blur, none: '0' },
  borderColor: (theme) => ({ ...theme<Scale>('colors'), DEFAULT: theme('colors.gray.200', 'currentColor') }),
  borderRadius: paint.borderRadius,
  borderWidth: paint.borderWidth,
  boxShadow: { ...shadows('DEFAULT'), none: 'none' },
  brightness: paint.brightness,
  caretColor: sameAs('colors'),
  content: typography.content,
  contrast: paint.contrast,
  cursor: cursors('help not-allowed'),
  dropShadow: {
    sm: '0 1px 1px rgba(0,0,0,0.05)',
    DEFAULT: ['0 1px 2px rgba(0, 0, 0, 0.1)', '0 1px 1px rgba(0, 0, 0, 0.06)'],
    md: ['0 4px 3px rgba(0, 0, 0, 0.07)', '0 2px 2px rgba(0, 0, 0, 0.06)'],
    lg: ['0 10px 8px rgba(0, 0, 0, 0.04)', '0 4px 3px rgba(0, 0, 0, 0.1)'],
    xl: ['0 20px 13px rgba(0, 0, 0, 0.03)', '0 8px 5px rgba(0, 0, 0, 0.08)'],
    '2xl': '0 25px 25px rgba(0, 0, 0, 0.15)',
    none: '0 0 #0000',
  },
  flexGrow: layout.flexGrow,
  flexShrink: layout.flexShrink,
  fontFamily,
  fontSize: typography.fontSize,
  fontWeight: typography.fontWeight,
  grayscale: paint.grayscale,
  height: (theme) => ({
    auto: 'auto',
    ...theme<Scale>('spacing'),
    ...fractions(2, 3, 4, 5, 6),
    ...full,
    screen: '100vh',
  }),
  hueRotate: angles([15, 30, 60, 90, 180], '0deg'),
  inset: (theme, helpers) => ({ auto: 'auto', ...(offsets(theme, helpers) as object) }),
  invert: paint.invert,
  letterSpacing: typography.letterSpacing,
  maxHeight: (theme) => ({ ...theme<Scale>('spacing'), ...full, screen: '100vh' }),
  maxWidth: (theme, { breakpoints }) => ({
    ...{ 0: '0rem', ...MAX_WIDTHS, '7xl': '80rem', ...full, ...INTRINSIC, prose: '65ch' },
    ...breakpoints(theme('screens')),
  }),
  minHeight: { 0: '0px', ...full, screen: '100vh' },
  minWidth: { 0: '0px', ...full, ...INTRINSIC },
  opacity: scale([...range(0, 100, 10), 5, 25, 75, 95], (percentage) => String(percentage / 100)),
  ringColor: (theme) => ({ DEFAULT: theme('colors.blue.500', '#3b82f6'), ...theme<Scale>('colors') }),
  ringOffsetColor: sameAs('colors'),
  ringOffsetWidth: paint.ringOffsetWidth,
  ringOpacity: (theme) => ({ DEFAULT: '0.5', ...theme<Scale>('opacity') }),
  ringWidth: paint.ringWidth,
  rotate: angles([1, 2, 3, 6, 12, 45, 90, 180], '0deg'),
  saturate: paint.saturate,
  sepia: paint.sepia,
  skew: angles([1, 2, 3, 6, 12], '0deg'),
  transitionDuration: { DEFAULT: '150ms', ...DURATIONS },
  transitionProperty: transitions('DEFAULT', 'opacity, box-shadow, transform, filter, backdrop-filter'),
  transitionTimingFunction: behavior.transitionTimingFunction,
  translate: offsets,
  width: (theme) => ({
    auto: 'auto',
    ...theme<Scale>('spacing'),
    ...fractions(2, 3, 4, 5, 6, 12),
    ...full,
    screen: '100vw',
    ...INTRINSIC,
  }),
}

/** In the order of their CSS. */
export const corePluginNames = `
  preflight container accessibility pointerEvents visibility position inset isolation zIndex order gridColumn
  gridColumnStart gridColumnEnd gridRow gridRowStart gridRowEnd float clear margin boxSizing display height maxHeight
  minHeight width minWidth maxWidth flex flexShrink flexGrow tableLayout borderCollapse transformOrigin transform
  translate rotate skew scale animation cursor userSelect resize listStylePosition listStyleType appearance
  gridAutoColumns gridAutoFlow gridAutoRows gridTemplateColumns gridTemplateRows flexDirection flexWrap placeContent
  placeItems alignContent alignItems justifyContent justifyItems gap space divideWidth divideStyle divideColor
  divideOpacity placeSelf alignSelf justifySelf overflow overscrollBehavior textOverflow whitespace wordBreak
  borderRadius borderWidth borderStyle borderColor borderOpacity backgroundColor backgroundOpacity backgroundImage
  gradientColorStops boxDecorationBreak backgroundSize backgroundAttachment backgroundClip backgroundPosition
  backgroundRepeat backgroundOrigin fill stroke strokeWidth objectFit objectPosition padding textAlign verticalAlign
  fontFamily fontSize fontWeight textTransform fontStyle fontVariantNumeric lineHeight letterSpacing textColor
  textOpacity textDecoration fontSmoothing placeholderColor placeholderOpacity caretColor opacity backgroundBlendMode
  mixBlendMode boxShadow outline ringWidth ringColor ringOpacity ringOffsetWidth ringOffsetColor filter blur brightness
  contrast dropShadow grayscale hueRotate invert saturate sepia backdropFilter backdropBlur backdropBrightness
  backdropContrast backdropGrayscale backdropHueRotate backdropInvert backdropOpacity backdropSaturate backdropSepia
  transitionProperty transitionDelay transitionDuration transitionTimingFunction content
`
  .trim()
  .split(/\s+/)

const variants = variantLists(
  corePluginNames.filter((name) => !['preflight', 'caretColor', 'content'].includes(name)),
  {
    dark: 'divideColor divideOpacity',
    'dark focus': 'placeholderColor placeholderOpacity',
    'dark focus-within focus': 'ringColor ringOffsetColor ringOpacity',
    'dark group-hover focus-within hover focus':
      'backgroundColor backgroundOpacity borderColor borderOpacity textColor textOpacity',
    'dark hover focus': 'gradientColorStops',
    'focus-within focus': 'accessibility outline ringOffsetWidth ringWidth zIndex',
    'group-hover focus-within hover focus': 'boxShadow opacity textDecoration',
    'hover focus': 'rotate scale skew translate',
  },
)

const variantOrder = `first last odd even visited checked empty read-only group-hover group-focus focus-within hover
  focus focus-visible active disabled`.split(/\s+/)

export const defaults: Config = { purge: [], presets: [], darkMode: false, theme, variantOrder, variants, plugins: [] }
