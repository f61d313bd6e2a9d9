import {
  BETWEEN_CHILDREN,
  colored,
  type CorePlugins,
  each,
  functional,
  mapValues,
  sides,
  statics,
  type Step,
  themed,
} from './builders'
import { betweenChildren } from './spacing'

function corners(roots: Record<string, string>): Step {
  return themed(
    'borderRadius',
    mapValues(roots, (names) => names.replace(/\S+/g, 'border-$&-radius')),
  )
}

function lineStyles(stem: string, styles: string, property: string, selector = '&'): Step {
  return each(stem, styles, (style) => ({ [selector]: { [property]: style } }))
}

export const borders: CorePlugins = {
  borderRadius: [
    themed('borderRadius', { rounded: 'border-radius' }),
    corners({
      'rounded-s': 'start-start end-start',
      'rounded-e': 'start-end end-end',
      'rounded-t': 'top-left top-right',
      'rounded-r': 'top-right bottom-right',
      'rounded-b': 'bottom-right bottom-left',
      'rounded-l': 'top-left bottom-left',
    }),
    corners({
      'rounded-ss': 'start-start',
      'rounded-se': 'start-end',
      'rounded-ee': 'end-end',
      'rounded-es': 'end-start',
      'rounded-tl': 'top-left',
      'rounded-tr': 'top-right',
      'rounded-br': 'bottom-right',
      'rounded-bl': 'bottom-left',
    }),
  ],
  borderWidth: sides('border-', (side) => `border${side}-width`).map((roots) =>
    themed('borderWidth', roots, { types: 'line-width length' }),
  ),
  borderStyle: [lineStyles('border-', 'solid dashed dotted double hidden none', 'border-style')],
  borderColor: sides('border-', (side) => `border${side}-color`).map((roots) =>
    colored('borderColor', roots, { opacity: ['borderOpacity', '--tw-border-opacity'], withoutDefault: true }),
  ),
  borderOpacity: [themed('borderOpacity', { 'border-opacity': '--tw-border-opacity' })],

  divideWidth: betweenChildren('divideWidth', 'divide', (side) => `border-${side}-width`, {
    types: 'line-width length any',
  }),
  divideStyle: [lineStyles('divide-', 'solid dashed dotted double none', 'border-style', BETWEEN_CHILDREN)],
  divideColor: [
    colored(
      'divideColor',
      { divide: 'border-color' },
      { opacity: ['divideOpacity', '--tw-divide-opacity'], selector: BETWEEN_CHILDREN, withoutDefault: true },
    ),
  ],
  divideOpacity: [
    functional('divideOpacity', {
      'divide-opacity': (value) => ({ [BETWEEN_CHILDREN]: { '--tw-divide-opacity': value } }),
    }),
  ],

  outlineStyle: [
    statics({
      'outline-none': { outline: '2px solid transparent', 'outline-offset': '2px' },
      outline: { 'outline-style': 'solid' },
    }),
    lineStyles('outline-', 'dashed dotted double', 'outline-style'),
  ],
  outlineWidth: [themed('outlineWidth', { outline: 'outline-width' }, { types: 'length number percentage' })],
  outlineOffset: [
    themed(
      'outlineOffset',
      { 'outline-offset': 'outline-offset' },
      { types: 'length number percentage any', negative: true },
    ),
  ],
  outlineColor: [colored('outlineColor', { outline: 'outline-color' })],
}
