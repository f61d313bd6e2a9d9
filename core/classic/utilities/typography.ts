import { type Dictionary, isPlainObject } from '../../config/objects'
import { sectionValue } from '../theme/lookup'
import {
  colored,
  composed,
  type CorePlugins,
  each,
  emptyDefaults,
  functional,
  shared,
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
const NUMERIC_FORMS = [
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
  fontStyle: [shared('', 'italic not-italic')],
  fontVariantNumeric: [
    emptyDefaults(NUMERIC_PARTS),
    shared('', 'normal-nums'),
    statics(Object.fromEntries(numericForms)),
  ],
  fontSmoothing: [shared('', 'antialiased subpixel-antialiased')],
  lineHeight: [themed('lineHeight', { leading: 'line-height' })],
  letterSpacing: [themed('letterSpacing', { tracking: 'letter-spacing' }, { negative: true })],

  textAlign: [shared('text-', 'left center right justify start end')],
  textIndent: [themed('textIndent', { indent: 'text-indent' }, { negative: true })],
  verticalAlign: [
    shared('align-', 'baseline top middle bottom text-top text-bottom sub super'),
    themed('verticalAlign', { align: 'vertical-align' }),
  ],
  textTransform: [shared('', 'uppercase lowercase capitalize normal-case')],
  textOverflow: [shared('', 'truncate overflow-ellipsis text-ellipsis text-clip')],
  hyphens: [each('hyphens-', 'none manual auto', (hyphens) => ({ hyphens }))],
  whitespace: [shared('whitespace-', 'normal nowrap pre pre-line pre-wrap break-spaces')],
  textWrap: [shared('text-', 'wrap nowrap balance pretty')],
  wordBreak: [shared('break-', 'normal words all keep')],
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

  textDecoration: [shared('', 'underline overline line-through no-underline')],
  textDecorationColor: [colored('textDecorationColor', { decoration: 'text-decoration-color' })],
  textDecorationStyle: [shared('decoration-', 'solid double dotted dashed wavy')],
  textDecorationThickness: [
    themed('textDecorationThickness', { decoration: 'text-decoration-thickness' }, { types: 'length percentage' }),
  ],
  textUnderlineOffset: [
    themed('textUnderlineOffset', { 'underline-offset': 'text-underline-offset' }, { types: 'length percentage any' }),
  ],

  listStylePosition: [shared('list-', 'inside outside')],
  listStyleType: [themed('listStyleType', { list: 'list-style-type' })],
  listStyleImage: [themed('listStyleImage', { 'list-image': 'list-style-image' })],
  content: [themed('content', { content: '--tw-content' }, { also: { content: 'var(--tw-content)' } })],
}
