import { type CorePlugins, defaults, keywords, statics, type Step, themed } from '../../../utilities/builders'
import { colored } from '../../common/colors'
import { borderSides, composedTransform, restingTransform, unchanged } from '../../common/utilities'
import { spelling } from '../colors'
import { corePluginNames } from '../defaults'
import {
  borderColors,
  corePlugins as listed,
  defaultBorder,
  filterFunctions,
  NO_SHADOW,
  restingFilter,
  restingRing,
  ringWidths,
  shadows,
  transformParts,
} from '../utilities'

const transform = { transform: 'var(--tw-transform)' }
const RESTING_SHADOWS = {
  '--tw-ring-offset-shadow': NO_SHADOW,
  '--tw-ring-shadow': NO_SHADOW,
  '--tw-shadow': NO_SHADOW,
}

function filter(stem: '' | 'backdrop-'): Step[] {
  const { variables, value } = restingFilter(stem)
  const property = `${stem}filter`
  return [
    defaults({ ...variables, [`--tw-${property}`]: value }),
    keywords('', property, { [property]: `var(--tw-${property})`, [`${property}-none`]: 'none' }),
  ]
}

/** Here `transform` and `filter` are no switches: each of their parts works alone. */
export const corePlugins: CorePlugins = {
  ...listed,
  ...unchanged('animation'),
  ...transformParts(transform),
  ...filterFunctions('', { filter: 'var(--tw-filter)' }),
  ...filterFunctions('backdrop-', { 'backdrop-filter': 'var(--tw-backdrop-filter)' }),
  transform: [
    defaults({ ...restingTransform('--tw-'), '--tw-transform': composedTransform('--tw-') }),
    statics({
      transform,
      'transform-cpu': { '--tw-transform': composedTransform('--tw-') },
      'transform-gpu': { '--tw-transform': composedTransform('--tw-', { onGpu: true }) },
      'transform-none': { transform: 'none' },
    }),
  ],
  filter: filter(''),
  backdropFilter: filter('backdrop-'),
  borderColor: [defaults(defaultBorder), borderColors({ border: 'border-color' }), borderColors(borderSides('color'))],
  boxShadow: [defaults(RESTING_SHADOWS), shadows],
  ringWidth: [defaults((context) => ({ ...restingRing(context), ...RESTING_SHADOWS })), ...ringWidths],
  caretColor: [colored(spelling, 'caretColor', { caret: 'caret-color' })],
  content: [themed('content', { content: 'content' })],
}

/** Each switch moves behind its parts. */
export const corePluginOrder = Object.entries({
  transform: 'scale',
  filter: 'sepia',
  backdropFilter: 'backdropSepia',
}).reduce(
  (order, [name, lastPart]) =>
    order.flatMap((other) => (other === name ? [] : other === lastPart ? [other, name] : other)),
  corePluginNames,
)

/** A core plugin's defaults are printed once a class is used that has one of these declarations. */
export const NEEDS_DEFAULTS: Record<string, RegExp> = {
  transform: /^transform: var\(--tw-transform\)/,
  filter: /^filter: var\(--tw-filter\)/,
  backdropFilter: /^backdrop-filter: var\(--tw-backdrop-filter\)/,
  borderColor: /^border-(?:\w+-)?width: (?!0$)/,
  boxShadow: /^--tw-shadow:/,
  ringWidth: /^--tw-ring-(?:shadow|inset):/,
}

const TYPED = {
  lookup:
    'backgroundImage backgroundPosition backgroundSize boxShadow dropShadow fontFamily fontWeight transitionProperty',
  length: 'borderWidth divideWidth fontSize ringOffsetWidth ringWidth strokeWidth',
  color: 'backgroundColor borderColor divideColor ringColor ringOffsetColor stroke textColor',
  'color any': 'caretColor fill gradientColorStops placeholderColor',
}

/** The types of the values in brackets that a core plugin takes, where that is not `any`. `lookup` takes none. */
export const VALUE_TYPES: Record<string, string[]> = Object.fromEntries(
  Object.entries(TYPED).flatMap(([types, names]) => names.split(' ').map((name) => [name, types.split(' ')])),
)
