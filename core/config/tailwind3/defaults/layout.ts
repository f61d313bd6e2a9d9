import { type Derived, fractions, from, keywords, range, scale } from './scales'

const auto = { auto: 'auto' }
const intrinsic = { min: 'min-content', max: 'max-content', fit: 'fit-content' }
const full = { full: '100%' }
const heights = { ...full, screen: '100vh', svh: '100svh', lvh: '100lvh', dvh: '100dvh', ...intrinsic }
const widths = { ...full, screen: '100vw', svw: '100svw', lvw: '100lvw', dvw: '100dvw', ...intrinsic }
const twelfths = fractions(2, 3, 4, 5, 6, 12)
const quarters = { ...fractions(2, 3, 4), ...full }
const containers = {
  xs: '20rem',
  sm: '24rem',
  md: '28rem',
  lg: '32rem',
  xl: '36rem',
  '2xl': '42rem',
  '3xl': '48rem',
  '4xl': '56rem',
  '5xl': '64rem',
  '6xl': '72rem',
  '7xl': '80rem',
}
const spacingSteps = [...range(1, 12), 14, ...range(16, 64, 4), 72, 80, 96, 0.5, 1.5, 2.5, 3.5]

const gridLines = { ...auto, ...scale(range(1, 13)) }
const gridSpans = {
  ...auto,
  ...Object.fromEntries(range(1, 12).map((count) => [`span-${count}`, `span ${count} / span ${count}`])),
  'span-full': '1 / -1',
}
const gridTracks = { ...keywords('none subgrid'), ...scale(range(1, 12), (n) => `repeat(${n}, minmax(0, 1fr))`) }
const autoTracks = { ...auto, min: 'min-content', max: 'max-content', fr: 'minmax(0, 1fr)' }

const maxWidth: Derived = ({ theme, breakpoints }) => ({
  ...(theme('spacing') as object),
  none: 'none',
  ...containers,
  ...full,
  ...intrinsic,
  prose: '65ch',
  ...breakpoints(theme('screens')),
})

export const layout = {
  screens: { sm: '640px', md: '768px', lg: '1024px', xl: '1280px', '2xl': '1536px' },
  container: {},
  spacing: { px: '1px', 0: '0px', ...scale(spacingSteps, (step) => `${step / 4}rem`) },

  aspectRatio: { ...auto, square: '1 / 1', video: '16 / 9' },
  columns: { ...auto, ...scale(range(1, 12)), '3xs': '16rem', '2xs': '18rem', ...containers },
  inset: from('spacing', { before: auto, after: quarters }),
  translate: from('spacing', { after: quarters }),
  zIndex: { ...auto, ...scale(range(0, 50, 10)) },

  size: from('spacing', { before: auto, after: { ...twelfths, ...full, ...intrinsic } }),
  width: from('spacing', { before: auto, after: { ...twelfths, ...widths } }),
  minWidth: from('spacing', { after: { ...full, ...intrinsic } }),
  maxWidth,
  height: from('spacing', { before: auto, after: { ...fractions(2, 3, 4, 5, 6), ...heights } }),
  minHeight: from('spacing', { after: heights }),
  maxHeight: from('spacing', { after: { none: 'none', ...heights } }),

  margin: from('spacing', { before: auto }),
  padding: from('spacing'),
  space: from('spacing'),
  gap: from('spacing'),
  borderSpacing: from('spacing'),
  scrollMargin: from('spacing'),
  scrollPadding: from('spacing'),

  flex: { 1: '1 1 0%', auto: '1 1 auto', initial: '0 1 auto', none: 'none' },
  flexBasis: from('spacing', { before: auto, after: { ...twelfths, ...full } }),
  flexGrow: { 0: '0', DEFAULT: '1' },
  flexShrink: { 0: '0', DEFAULT: '1' },
  order: { ...scale(range(1, 12)), first: '-9999', last: '9999', none: '0' },

  gridAutoColumns: autoTracks,
  gridAutoRows: autoTracks,
  gridColumn: gridSpans,
  gridColumnStart: gridLines,
  gridColumnEnd: gridLines,
  gridRow: gridSpans,
  gridRowStart: gridLines,
  gridRowEnd: gridLines,
  gridTemplateColumns: gridTracks,
  gridTemplateRows: gridTracks,
}
