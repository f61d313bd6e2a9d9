import { type Dictionary, isPlainObject } from '../../config/objects'
import { sectionValue } from '../../config/tailwind3/theme-values'
import {
  colored,
  composed,
  type CorePlugins,
  each,
  emptyDefaults,
  functional,
  keywords,
  statics,
  themed,
} from './builders'

const NUMERIC_PARTS = [
  '--tw-ordinal',
  '--tw-slashed-zero',
  '--tw-numeric-figure',
  '--tw-numeric-spacing',
  '--tw-numeric-fraction',
]
export const NUMERIC_FORMS = [
  'ordinal',
  'slashed-zero',
  'lining-nums oldstyle-nums',
  'proportional-nums tabular-nums',
  'diagonal-fractions stacked-fractions',
]
const numericForms = NUMERIC_FORMS.flatMap((forms, part) =>
  forms
    .split(' ')
    .map((form) => [form, { [NUMERIC_PARTS[part]]: form, 'font-variant-numeric': composed(NUMERIC_PARTS) }]),
)

function fontFamily(entry: unknown): Dictionary {
  const settings = Array.isArray(entry) && isPlainObject(entry[1]) ? entry[1] : {}
  return {
    'font-family': sectionValue('fontFamily', entry),
    'font-feature-settings': settings.fontFeatureSettings,
    'font-variation-settings': settings.fontVariationSettings,
  }
}

/** A size may come with its line height, or with an object of settings. `text-sm/6` replaces them all. */
function fontSize(entry: unknown, modifier: unknown): Dictionary {
  const [size, extra] = Array.isArray(entry) ? entry : [entry]
  const settings: Dictionary = modifier
    ? { lineHeight: modifier }
    : isPlainObject(extra)
      ? extra
      : { lineHeight: extra }
  return {
    'font-size': size,
    'line-height': settings.lineHeight,
    'letter-spacing': settings.letterSpacing,
    'font-weight': settings.fontWeight,
  }
}

function lineClamp(lines: unknown): Dictionary {
  return {
    overflow: 'hidden',
    display: '-webkit-box',
    '-webkit-box-orient': 'vertical',
    '-webkit-line-clamp': `${lines}`,
  }
}

export const typography: CorePlugins = {
  fontFamily: [
    functional('fontFamily', { font: fontFamily }, { types: 'lookup generic-name family-name', rawValues: true }),
  ],
  fontSize: [
    functional(
      'fontSize',
      { text: fontSize },
      { types: 'absolute-size relative-size length percentage', modifiers: 'lineHeight', rawValues: true },
    ),
  ],
  fontWeight: [themed('fontWeight', { font: 'font-weight' }, { types: 'lookup number any' })],
  fontStyle: [keywords('', 'font-style', 'italic', { 'not-italic': 'normal' })],
  fontVariantNumeric: [
    emptyDefaults(NUMERIC_PARTS),
    keywords('', 'font-variant-numeric', { 'normal-nums': 'normal' }),
    statics(Object.fromEntries(numericForms)),
  ],
  fontSmoothing: [
    statics({
      antialiased: { '-webkit-font-smoothing': 'antialiased', '-moz-osx-font-smoothing': 'grayscale' },
      'subpixel-antialiased': { '-webkit-font-smoothing': 'auto', '-moz-osx-font-smoothing': 'auto' },
    }),
  ],
  lineHeight: [themed('lineHeight', { leading: 'line-height' })],
  letterSpacing: [themed('letterSpacing', { tracking: 'letter-spacing' }, { negative: true })],

  textAlign: [keywords('text-', 'text-align', 'left center right justify start end')],
  textIndent: [themed('textIndent', { indent: 'text-indent' }, { negative: true })],
  verticalAlign: [
    keywords('align-', 'vertical-align', 'baseline top middle bottom text-top text-bottom sub super'),
    themed('verticalAlign', { align: 'vertical-align' }),
  ],
  textTransform: [keywords('', 'text-transform', 'uppercase lowercase capitalize', { 'normal-case': 'none' })],
  textOverflow: [
    statics({ truncate: { overflow: 'hidden', 'text-overflow': 'ellipsis', 'white-space': 'nowrap' } }),
    keywords('', 'text-overflow', {
      'overflow-ellipsis': 'ellipsis',
      'text-ellipsis': 'ellipsis',
      'text-clip': 'clip',
    }),
  ],
  hyphens: [each('hyphens-', 'none manual auto', (hyphens) => ({ hyphens }))],
  whitespace: [keywords('whitespace-', 'white-space', 'normal nowrap pre pre-line pre-wrap break-spaces')],
  textWrap: [keywords('text-', 'text-wrap', 'wrap nowrap balance pretty')],
  wordBreak: [
    statics({ 'break-normal': { 'overflow-wrap': 'normal', 'word-break': 'normal' } }),
    keywords('break-', 'overflow-wrap', { words: 'break-word' }),
    keywords('break-', 'word-break', { all: 'break-all', keep: 'keep-all' }),
  ],
  lineClamp: [
    functional('lineClamp', { 'line-clamp': lineClamp }),
    statics({
      'line-clamp-none': {
        overflow: 'visible',
        display: 'block',
        '-webkit-box-orient': 'horizontal',
        '-webkit-line-clamp': 'none',
      },
    }),
  ],

  textColor: [colored('textColor', { text: 'color' }, { opacity: ['textOpacity', '--tw-text-opacity'] })],
  textOpacity: [themed('textOpacity', { 'text-opacity': '--tw-text-opacity' })],
  placeholderColor: [
    colored(
      'placeholderColor',
      { placeholder: 'color' },
      { opacity: ['placeholderOpacity', '--tw-placeholder-opacity'], selector: '&::placeholder' },
    ),
  ],
  placeholderOpacity: [
    functional('placeholderOpacity', {
      'placeholder-opacity': (value) => ({ '&::placeholder': { '--tw-placeholder-opacity': value } }),
    }),
  ],

  textDecoration: [keywords('', 'text-decoration-line', 'underline overline line-through', { 'no-underline': 'none' })],
  textDecorationColor: [colored('textDecorationColor', { decoration: 'text-decoration-color' })],
  textDecorationStyle: [keywords('decoration-', 'text-decoration-style', 'solid double dotted dashed wavy')],
  textDecorationThickness: [
    themed('textDecorationThickness', { decoration: 'text-decoration-thickness' }, { types: 'length percentage' }),
  ],
  textUnderlineOffset: [
    themed('textUnderlineOffset', { 'underline-offset': 'text-underline-offset' }, { types: 'length percentage any' }),
  ],

  listStylePosition: [keywords('list-', 'list-style-position', 'inside outside')],
  listStyleType: [themed('listStyleType', { list: 'list-style-type' })],
  listStyleImage: [themed('listStyleImage', { 'list-image': 'list-style-image' })],
  content: [themed('content', { content: '--tw-content' }, { also: { content: 'var(--tw-content)' } })],
}
