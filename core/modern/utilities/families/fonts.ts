import type { Modifier } from '../../../candidate/types'
import type { Theme } from '../../../design/theme'
import { functional, spacing, utility } from '../builders/functional'
import { colors, OTHER, type Meaning, values } from '../builders/meanings'
import { type Scale, SPACING_SCALE } from '../builders/scales'
import { fixed, keywords } from '../builders/static'
import { declarations, partsOf, remembered } from '../builders/style'
import { isWholePercentage } from '../../../candidate/numbers'

const fontFamily: Meaning = {
  types: ['generic-name', 'family-name'],
  compile({ value, modifier }, theme) {
    if (!value || modifier) return undefined
    if (value.kind === 'arbitrary') return declarations({ 'font-family': value.text })
    const key = theme.findKey(value.text, ['--font'])
    if (!key) return undefined
    return declarations({
      'font-family': theme.use(key),
      'font-feature-settings': theme.use(`${key}--font-feature-settings`),
      'font-variation-settings': theme.use(`${key}--font-variation-settings`),
    })
  },
  names: (theme) => theme.namesIn(['--font']),
}

function lineHeightOf({ kind, text }: Modifier, theme: Theme): string | undefined {
  if (kind === 'arbitrary') return text
  return theme.resolve(text, ['--leading']) ?? SPACING_SCALE.read(text, theme) ?? (text === 'none' ? '1' : undefined)
}

/** The modifier is the line height: `text-sm/6`. */
const fontSize: Meaning = {
  types: ['length', 'percentage', 'absolute-size', 'relative-size', 'size'],
  compile({ value, modifier }, theme) {
    const key = value?.kind === 'named' ? theme.findKey(value.text, ['--text']) : undefined
    const size = value?.kind === 'arbitrary' ? value.text : key && theme.use(key)
    if (!size) return undefined
    if (modifier) {
      const lineHeight = lineHeightOf(modifier, theme)
      return lineHeight ? declarations({ 'font-size': size, 'line-height': lineHeight }) : undefined
    }
    const unlessSet = (variable: string, property: string): string | undefined => {
      const paired = key && theme.use(`${key}--${property}`)
      return paired ? `var(${variable}, ${paired})` : undefined
    }
    return declarations({
      'font-size': size,
      'line-height': unlessSet('--tw-leading', 'line-height'),
      'letter-spacing': unlessSet('--tw-tracking', 'letter-spacing'),
      'font-weight': unlessSet('--tw-font-weight', 'font-weight'),
    })
  },
  names: (theme) => theme.namesIn(['--text']),
}

const STRETCHES: Scale = {
  read: (text) => (isWholePercentage(text) && parseInt(text) >= 50 && parseInt(text) <= 200 ? text : undefined),
  steps: [50, 75, 90, 95, 100, 105, 110, 125, 150, 200].map((step) => `${step}%`),
}

const numericPart = partsOf('font-variant-numeric', [
  '--tw-ordinal',
  '--tw-slashed-zero',
  '--tw-numeric-figure',
  '--tw-numeric-spacing',
  '--tw-numeric-fraction',
])

export const fonts = [
  functional(
    'font',
    fontFamily,
    values(remembered('font-weight', '--tw-font-weight'), { theme: ['--font-weight'], types: ['number', OTHER] }),
  ),
  functional('text', colors('color', ['--text-color']), fontSize),
  spacing('leading', remembered('line-height', '--tw-leading'), ['--leading', '--spacing'], {
    keywords: { none: '1' },
  }),
  utility('tracking', remembered('letter-spacing', '--tw-tracking'), { theme: ['--tracking'], negative: true }),
  keywords('', 'font-style', 'italic', { 'not-italic': 'normal' }),
  utility('font-features', 'font-feature-settings'),

  keywords('font-stretch', 'font-stretch', 'ultra-condensed extra-condensed condensed semi-condensed normal'),
  keywords('font-stretch', 'font-stretch', 'semi-expanded expanded extra-expanded ultra-expanded'),
  utility('font-stretch', 'font-stretch', { bare: STRETCHES }),

  keywords('', 'font-variant-numeric', { 'normal-nums': 'normal' }),
  keywords('', numericPart('--tw-ordinal'), 'ordinal'),
  keywords('', numericPart('--tw-slashed-zero'), 'slashed-zero'),
  keywords('', numericPart('--tw-numeric-figure'), 'lining-nums oldstyle-nums'),
  keywords('', numericPart('--tw-numeric-spacing'), 'proportional-nums tabular-nums'),
  keywords('', numericPart('--tw-numeric-fraction'), 'diagonal-fractions stacked-fractions'),

  fixed('antialiased', { '-webkit-font-smoothing': 'antialiased', '-moz-osx-font-smoothing': 'grayscale' }),
  fixed('subpixel-antialiased', { '-webkit-font-smoothing': 'auto', '-moz-osx-font-smoothing': 'auto' }),
]
