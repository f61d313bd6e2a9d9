import { toNodes } from '../../../config/api/styles'
import { camelCase, type Dictionary } from '../../../config/objects'
import { plainValue } from '../../../config/tailwind3/color'
import { styleSheet } from '../../utilities'
import {
  BETWEEN_CHILDREN,
  composed,
  type CoreContext,
  type CorePlugins,
  defaults,
  functional,
  keywords,
  statics,
  type Step,
  themed,
} from '../../utilities/builders'
import { animate } from '../../utilities/motion'
import { assign, colored, gradientStops } from '../common/colors'
import {
  boxSides,
  composedTransform,
  emptyValue,
  FLEX_ENDS,
  numericForms,
  restingTransform,
  rules,
  sinceVersion1 as shared,
  TRUNCATE,
  unchanged,
} from '../common/utilities'
import { spelling } from './colors'
import { preflightCss } from './preflight'

export const EMPTY = emptyValue('--tw-empty')
export const NO_SHADOW = '0 0 #0000'
const BLEND_MODES = `normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference
  exclusion hue saturation color luminosity`
const COMMON_FILTERS = ['blur', 'brightness', 'contrast', 'grayscale', 'hue-rotate', 'invert']

/** The functions of `filter` and of `backdrop-filter`, by what starts the names of their classes. */
export const FILTERS = {
  '': [...COMMON_FILTERS, 'saturate', 'sepia', 'drop-shadow'],
  'backdrop-': [...COMMON_FILTERS, 'opacity', 'saturate', 'sepia'],
}

/** The core plugins of a filter's functions. `also` follows the variable that each class sets. */
export function filterFunctions(stem: keyof typeof FILTERS, also: Dictionary = {}): CorePlugins {
  const plugins = FILTERS[stem].map((name) => {
    const build = (value: unknown): Dictionary => ({
      [`--tw-${stem}${name}`]: [value]
        .flat()
        .map((each) => `${name}(${each})`)
        .join(' '),
      ...also,
    })
    return [camelCase(stem + name), [functional(camelCase(stem + name), { [stem + name]: build })]]
  })
  return Object.fromEntries(plugins)
}

/** The variables of a filter, all empty, and the value that composes them. */
export function restingFilter(stem: keyof typeof FILTERS): { variables: Dictionary; value: string } {
  const variables = FILTERS[stem].map((name) => `--tw-${stem}${name}`)
  return { variables: assign(variables, EMPTY), value: composed(variables) }
}

function filterSwitch(stem: keyof typeof FILTERS): Step {
  const { variables, value } = restingFilter(stem)
  const property = `${stem}filter`
  return statics({ [property]: { ...variables, [property]: value }, [`${property}-none`]: { [property]: 'none' } })
}

/** The core plugins of a transform's parts. `also` follows the variable that each class sets. */
export function transformParts(also: Dictionary = {}): CorePlugins {
  const byAxis = (section: string): Step =>
    themed(section, { [`${section}-x`]: `--tw-${section}-x`, [`${section}-y`]: `--tw-${section}-y` }, { also })
  return {
    translate: [byAxis('translate')],
    rotate: [themed('rotate', { rotate: '--tw-rotate' }, { also })],
    skew: [byAxis('skew')],
    scale: [themed('scale', { scale: '--tw-scale-x --tw-scale-y' }, { also }), byAxis('scale')],
  }
}

export function defaultBorder({ config, theme }: CoreContext): Dictionary {
  const color: unknown = config.theme.borderColor?.DEFAULT ?? theme('borderColor.DEFAULT', 'currentColor')
  return config.corePlugins.includes('borderOpacity')
    ? spelling.withOpacity(color, ['border-color'], '--tw-border-opacity')
    : { 'border-color': plainValue(color) }
}

export function borderColors(roots: Record<string, string>): Step {
  return colored(spelling, 'borderColor', roots, {
    opacity: ['borderOpacity', '--tw-border-opacity'],
    without: 'DEFAULT',
  })
}

export function restingRing({ config, theme }: CoreContext): Dictionary {
  const opacity = theme('ringOpacity.DEFAULT', '0.5')
  return {
    '--tw-ring-inset': EMPTY,
    '--tw-ring-offset-width': theme('ringOffsetWidth.DEFAULT', '0px'),
    '--tw-ring-offset-color': theme('ringOffsetColor.DEFAULT', '#fff'),
    '--tw-ring-color':
      spelling.withAlpha(config.theme.ringColor?.DEFAULT, opacity) ?? `rgba(147, 197, 253, ${opacity})`,
    '--tw-ring-offset-shadow': NO_SHADOW,
    '--tw-ring-shadow': NO_SHADOW,
  }
}

export const shadows = functional('boxShadow', {
  shadow: (value: string) => ({
    '--tw-shadow': value === 'none' ? NO_SHADOW : value,
    'box-shadow': `var(--tw-ring-offset-shadow, ${NO_SHADOW}), var(--tw-ring-shadow, ${NO_SHADOW}), var(--tw-shadow)`,
  }),
})

/** The keyframes that the theme's animations name are printed, used or not. */
const keyframes: Step = (context) => {
  const named = Object.values(context.config.theme.animation ?? {}).flatMap((value) =>
    animate(value, null, context).slice(0, -1),
  )
  rules(Object.assign({}, ...named))(context)
}

const box = (section: string, stem: string): Step[] =>
  boxSides(stem, section, ['x', 'y']).map((roots) => themed(section, roots))
const fadeOut = (faded: string): string => `var(--tw-gradient-to, ${faded})`
const later =
  unchanged(`backgroundBlendMode backgroundOpacity backgroundOrigin borderOpacity container display divideOpacity
  divideStyle divideWidth flexWrap gap isolation justifyItems placeholderOpacity ringOffsetWidth ringOpacity ringWidth
  space textOpacity transitionProperty`)

export const ringWidths = later.ringWidth.slice(1)

export const corePlugins: CorePlugins = {
  ...shared,
  ...later,
  preflight: [styleSheet(preflightCss)],

  alignSelf: [keywords('self-', 'align-self', 'auto', FLEX_ENDS, 'center stretch baseline')],
  inset: [
    themed('inset', { inset: 'top right bottom left' }),
    themed('inset', { 'inset-x': 'left right', 'inset-y': 'top bottom' }),
    themed('inset', { top: 'top', right: 'right', bottom: 'bottom', left: 'left' }),
  ],
  margin: box('margin', 'm'),
  padding: box('padding', 'p'),
  placeItems: [keywords('place-items-', 'place-items', 'start end center stretch')],

  backgroundColor: [
    colored(
      spelling,
      'backgroundColor',
      { bg: 'background-color' },
      { opacity: ['backgroundOpacity', '--tw-bg-opacity'] },
    ),
  ],
  gradientColorStops: gradientStops(spelling, {
    from: (color, faded) => ({
      '--tw-gradient-from': color,
      '--tw-gradient-stops': `var(--tw-gradient-from), ${fadeOut(faded)}`,
    }),
    via: (color, faded) => ({ '--tw-gradient-stops': `var(--tw-gradient-from), ${color}, ${fadeOut(faded)}` }),
    to: (color) => ({ '--tw-gradient-to': color }),
  }),
  borderColor: [
    (context) =>
      context.definitions.addStyles('base', toNodes({ '*, ::before, ::after': defaultBorder(context) }, true)),
    borderColors({ border: 'border-color' }),
  ],
  boxDecorationBreak: [keywords('decoration-', 'box-decoration-break', 'slice clone')],
  divideColor: [
    colored(
      spelling,
      'divideColor',
      { divide: 'border-color' },
      { opacity: ['divideOpacity', '--tw-divide-opacity'], selector: BETWEEN_CHILDREN, without: 'DEFAULT' },
    ),
  ],
  fill: [colored(spelling, 'fill', { fill: 'fill' })],
  stroke: [colored(spelling, 'stroke', { stroke: 'stroke' })],
  mixBlendMode: [keywords('mix-blend-', 'mix-blend-mode', BLEND_MODES)],
  boxShadow: [defaults({ '--tw-shadow': NO_SHADOW }), shadows],
  ringWidth: [defaults(restingRing), ...ringWidths],
  ringColor: [
    colored(
      spelling,
      'ringColor',
      { ring: '--tw-ring-color' },
      { opacity: ['ringColor', '--tw-ring-opacity'], without: 'DEFAULT' },
    ),
  ],
  ringOffsetColor: [colored(spelling, 'ringOffsetColor', { 'ring-offset': '--tw-ring-offset-color' })],

  caretColor: [],
  content: [],
  fontVariantNumeric: numericForms(
    ['ordinal', 'slashed-zero', 'numeric-figure', 'numeric-spacing', 'numeric-fraction'].map((kind) => `--tw-${kind}`),
    EMPTY,
  ),
  placeholderColor: [
    colored(
      spelling,
      'placeholderColor',
      { placeholder: 'color' },
      { opacity: ['placeholderOpacity', '--tw-placeholder-opacity'], selector: '&::placeholder' },
    ),
  ],
  textColor: [colored(spelling, 'textColor', { text: 'color' }, { opacity: ['textOpacity', '--tw-text-opacity'] })],
  textOverflow: [TRUNCATE, keywords('overflow-', 'text-overflow', 'ellipsis clip')],
  whitespace: [keywords('whitespace-', 'white-space', 'normal nowrap pre pre-line pre-wrap')],
  wordBreak: [
    statics({
      'break-normal': { overflowWrap: 'normal', wordBreak: 'normal' },
      'break-words': { overflowWrap: 'break-word' },
      'break-all': { wordBreak: 'break-all' },
    }),
  ],

  transform: [
    statics({
      transform: { ...restingTransform('--tw-'), transform: composedTransform('--tw-') },
      'transform-gpu': { ...restingTransform('--tw-'), transform: composedTransform('--tw-', { onGpu: true }) },
      'transform-none': { transform: 'none' },
    }),
  ],
  ...transformParts(),
  filter: [filterSwitch('')],
  ...filterFunctions(''),
  backdropFilter: [filterSwitch('backdrop-')],
  ...filterFunctions('backdrop-'),
  animation: [
    keyframes,
    functional('animation', { animate: (value, modifier, context) => animate(value, modifier, context).slice(-1) }),
  ],
}
