import { keywords, range, type Scale, scale, withUnit } from '../../../config/tailwind3/defaults/scales'
import { quarterRems } from '../common/theme'

const TONES = ['-darkest', '-darker', '-dark', '', '-light', '-lighter', '-lightest']

function tones(hue: string, colors: string): Scale {
  return Object.fromEntries(colors.split(' ').map((color, index) => [hue + TONES[index], color]))
}

const colors = {
  transparent: 'transparent',
  black: '#22292f',
  ...tones('grey', '#3d4852 #606f7b #8795a1 #b8c2cc #dae1e7 #f1f5f8 #f8fafc'),
  white: '#ffffff',
  ...tones('red', '#3b0d0c #621b18 #cc1f1a #e3342f #ef5753 #f9acaa #fcebea'),
  ...tones('orange', '#462a16 #613b1f #de751f #f6993f #faad63 #fcd9b6 #fff5eb'),
  ...tones('yellow', '#453411 #684f1d #f2d024 #ffed4a #fff382 #fff9c2 #fcfbeb'),
  ...tones('green', '#0f2f21 #1a4731 #1f9d55 #38c172 #51d88a #a2f5bf #e3fcec'),
  ...tones('teal', '#0d3331 #20504f #38a89d #4dc0b5 #64d5ca #a0f0ed #e8fffe'),
  ...tones('blue', '#12283a #1c3d5a #2779bd #3490dc #6cb2eb #bcdefa #eff8ff'),
  ...tones('indigo', '#191e38 #2f365f #5661b3 #6574cd #7886d7 #b2b7ff #e6e8ff'),
  ...tones('purple', '#21183c #382b5f #794acf #9561e2 #a779e9 #d6bbfc #f3ebff'),
  ...tones('pink', '#451225 #6f213f #eb5286 #f66d9b #fa7ea8 #ffbbca #ffebef'),
}

const auto = { auto: 'auto' }
const px = { px: '1px' }
const full = { full: '100%' }
const sizes = { ...auto, ...px, ...quarterRems([...range(1, 6), 8, 10, 12, 16, 24, 32, 48, 64]) }
const spaces = { ...px, 0: '0', ...quarterRems([...range(1, 6), 8, 10, 12, 16, 20, 24, 32]) }
const fractions = scale('1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6'.split(' '), (fraction) => {
  const [part, whole] = fraction.split('/').map(Number)
  return `${Number(((part / whole) * 100).toFixed(5))}%`
})

/** The sections of the default config. None of them follows another: `colors` is only there to be read. */
export const sections = {
  colors,
  screens: { sm: '576px', md: '768px', lg: '992px', xl: '1200px' },
  fonts: {
    sans: 'system-ui,BlinkMacSystemFont,-apple-system,Segoe UI,Roboto,Oxygen,Ubuntu,Cantarell,Fira Sans,Droid Sans,Helvetica Neue,sans-serif'.split(
      ',',
    ),
    serif:
      'Constantia,Lucida Bright,Lucidabright,Lucida Serif,Lucida,DejaVu Serif,Bitstream Vera Serif,Liberation Serif,Georgia,serif'.split(
        ',',
      ),
    mono: ['Menlo', 'Monaco', 'Consolas', 'Liberation Mono', 'Courier New', 'monospace'],
  },
  textSizes: {
    ...{ xs: '.75rem', sm: '.875rem', base: '1rem', lg: '1.125rem', xl: '1.25rem' },
    ...{ '2xl': '1.5rem', '3xl': '1.875rem', '4xl': '2.25rem', '5xl': '3rem' },
  },
  fontWeights: Object.fromEntries(
    'hairline thin light normal medium semibold bold extrabold black'
      .split(' ')
      .map((name, index) => [name, (index + 1) * 100]),
  ),
  leading: { none: 1, tight: 1.25, normal: 1.5, loose: 2 },
  tracking: { tight: '-0.05em', normal: '0', wide: '0.05em' },
  textColors: colors,
  backgroundColors: colors,
  backgroundSize: keywords('auto cover contain'),
  borderWidths: { default: '1px', 0: '0', ...withUnit('px', [2, 4, 8]) },
  borderColors: { default: '#dae1e7', ...colors },
  borderRadius: { none: '0', sm: '.125rem', default: '.25rem', lg: '.5rem', full: '9999px' },
  width: { ...sizes, ...fractions, ...full, screen: '100vw' },
  height: { ...sizes, ...full, screen: '100vh' },
  minWidth: { 0: '0', ...full },
  minHeight: { 0: '0', ...full, screen: '100vh' },
  maxWidth: {
    ...Object.fromEntries(
      'xs sm md lg xl 2xl 3xl 4xl 5xl'.split(' ').map((name, index) => [name, `${20 + index * 10}rem`]),
    ),
    ...full,
  },
  maxHeight: { ...full, screen: '100vh' },
  padding: spaces,
  margin: { ...auto, ...spaces },
  negativeMargin: spaces,
  shadows: {
    default: '0 2px 4px 0 rgba(0,0,0,0.10)',
    md: '0 4px 8px 0 rgba(0,0,0,0.12), 0 2px 4px 0 rgba(0,0,0,0.08)',
    lg: '0 15px 30px 0 rgba(0,0,0,0.11), 0 5px 15px 0 rgba(0,0,0,0.08)',
    inner: 'inset 0 2px 4px 0 rgba(0,0,0,0.06)',
    outline: '0 0 0 3px rgba(52,144,220,0.5)',
    none: 'none',
  },
  zIndex: { ...auto, ...Object.fromEntries(range(0, 50, 10).map((level) => [level, level])) },
  opacity: { 0: '0', 25: '.25', 50: '.5', 75: '.75', 100: '1' },
  svgFill: { current: 'currentColor' },
  svgStroke: { current: 'currentColor' },
}

/** The variants of the modules that have other than `responsive`. A module with `false` is off. */
export const unusualModules = {
  ...Object.fromEntries(
    ['backgroundColors', 'borderColors', 'fontWeights', 'shadows', 'textColors', 'textStyle'].map((name) => [
      name,
      ['responsive', 'hover', 'focus'],
    ]),
  ),
  ...{ borderCollapse: [], svgFill: [], svgStroke: [] },
  ...{ objectFit: false, objectPosition: false },
  outline: ['focus'],
}
