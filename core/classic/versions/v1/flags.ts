import { own } from '../../../config/objects'
import { fractions, range, type Scale } from '../../../config/tailwind3/defaults/scales'
import { typography } from '../../../config/tailwind3/defaults/typography'
import type { Config } from '../../../config/types'
import { hues, INTRINSIC, MAX_WIDTHS, quarterRems, SCREENS } from '../common/theme'
import { fontSize, variants } from './defaults'

export function hasFlag(
  config: Pick<Config, 'future'> & { experimental?: unknown },
  group: 'future' | 'experimental',
  flag: string,
): boolean {
  return config[group] === 'all' || Boolean(own(config[group], flag))
}

const uniformColors = {
  transparent: 'transparent',
  current: 'currentColor',
  black: '#000000',
  white: '#ffffff',
  ...hues([50, ...range(100, 900, 100)], {
    gray: '#f9fafb #f4f5f7 #e5e7eb #d2d6dc #9fa6b2 #6b7280 #4b5563 #374151 #252f3f #161e2e',
    red: '#fdf2f2 #fde8e8 #fbd5d5 #f8b4b4 #f98080 #f05252 #e02424 #c81e1e #9b1c1c #771d1d',
    orange: '#fff8f1 #feecdc #fcd9bd #fdba8c #ff8a4c #ff5a1f #d03801 #b43403 #8a2c0d #73230d',
    yellow: '#fdfdea #fdf6b2 #fce96a #faca15 #e3a008 #c27803 #9f580a #8e4b10 #723b13 #633112',
    green: '#f3faf7 #def7ec #bcf0da #84e1bc #31c48d #0e9f6e #057a55 #046c4e #03543f #014737',
    teal: '#edfafa #d5f5f6 #afecef #7edce2 #16bdca #0694a2 #047481 #036672 #05505c #014451',
    blue: '#ebf5ff #e1effe #c3ddfd #a4cafe #76a9fa #3f83f8 #1c64f2 #1a56db #1e429f #233876',
    indigo: '#f0f5ff #e5edff #cddbfe #b4c6fc #8da2fb #6875f5 #5850ec #5145cd #42389d #362f78',
    purple: '#f6f5ff #edebfe #dcd7fe #cabffd #ac94fa #9061f9 #7e3af2 #6c2bd9 #5521b5 #4a1d96',
    pink: '#fdf2f8 #fce8f3 #fad1e8 #f8b4d9 #f17eb8 #e74694 #d61f69 #bf125d #99154b #751a3d',
  }),
}

const full = { full: '100%' }
const oneLine = (size: string): unknown => [size, { lineHeight: '1' }]
const { '6xl': _6, '7xl': _7, '8xl': _8, '9xl': _9, ...sizesWithLineHeights } = typography.fontSize
const DARKENED = [
  'backgroundColor',
  'gradientColorStops',
  'borderColor',
  'divideColor',
  'placeholderColor',
  'textColor',
]

/** What each flag changes in the default config. */
const PRESETS: Record<'future' | 'experimental', Record<string, Config>> = {
  future: {
    defaultLineHeights: { theme: { fontSize: { ...sizesWithLineHeights, '6xl': oneLine(fontSize['6xl']) } } },
    standardFontWeights: { theme: { fontWeight: typography.fontWeight } },
  },
  experimental: {
    uniformColorPalette: { theme: { colors: uniformColors } },
    extendedSpacingScale: {
      theme: {
        spacing: {
          ...{ px: '1px', 0: '0' },
          ...quarterRems([...range(1, 16), ...range(20, 64, 4), 72, 80, 96, 0.5, 1.5, 2.5, 3.5]),
          ...fractions(2, 3, 4, 5, 6, 12),
          ...full,
        },
        inset: (theme, { negative }) => ({ auto: 'auto', ...theme<Scale>('spacing'), ...negative(theme('spacing')) }),
        minWidth: { 0: '0', ...full, ...INTRINSIC },
        width: (theme) => ({ auto: 'auto', ...theme<Scale>('spacing'), screen: '100vw', ...INTRINSIC }),
        maxWidth: (theme, { breakpoints }) => ({
          ...{ 0: '0rem', ...MAX_WIDTHS, '7xl': '80rem', ...full, ...INTRINSIC },
          ...breakpoints(theme('screens')),
        }),
        maxHeight: (theme) => ({ screen: '100vh', ...theme<Scale>('spacing') }),
      },
    },
    extendedFontSizeScale: {
      theme: { extend: { fontSize: { '7xl': oneLine('5rem'), '8xl': oneLine('6rem'), '9xl': oneLine('8rem') } } },
    },
    additionalBreakpoint: { theme: { screens: { ...SCREENS, '2xl': '1536px' } } },
    darkModeVariant: {
      dark: 'media',
      variants: Object.fromEntries(DARKENED.map((name) => [name, [...variants[name], 'dark']])),
    },
  },
}

/** They bring no defaults of their own, which would undo the presets before them. */
export function presetsOfFlags(config: Config): Config[] {
  return (['future', 'experimental'] as const).flatMap((group) =>
    Object.entries(PRESETS[group]).flatMap(([flag, preset]) =>
      hasFlag(config, group, flag) ? { ...preset, presets: [] } : [],
    ),
  )
}
