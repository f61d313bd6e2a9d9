import type { Dictionary } from '../../../config/objects'
import { styleSheet } from '../../utilities'
import { type CorePlugins, each, functional, keywords, statics, type Step, themed } from '../../utilities/builders'
import { containerWith } from '../../utilities/container'
import { betweenChildren } from '../../utilities/spacing'
import { colored, gradientStops } from '../common/colors'
import {
  boxSides,
  CLEARFIX,
  composedTransform,
  emptyValue,
  numbersAsText,
  numericForms,
  restingTransform,
  rules,
  SCROLLING,
  sinceVersion1 as shared,
  TRUNCATE,
} from '../common/utilities'
import { spelling } from './colors'
import { preflightCss } from './preflight'

export const CHILDREN = '& > :not(template) ~ :not(template)'
export const DISPLAYS = `block inline-block inline flex inline-flex table table-caption table-cell table-column
  table-column-group table-footer-group table-header-group table-row-group table-row`
const BETWEEN = { selector: CHILDREN, variableStem: '--', axes: ['y', 'x'] } as const
const NUMERIC_KINDS = ['ordinal', 'slashed-zero', 'figure', 'spacing', 'fraction']

const box = (section: string, stem: string): Step[] =>
  boxSides(stem, section, ['y', 'x']).map((roots) => themed(section, roots))
const gap = (root: string, property: string): Step => themed('gap', { [root]: `grid-${property} ${property}` })
const transforming = (section: string, axes: readonly string[]): Step[] =>
  axes.map((axis) => themed(section, { [section + axis]: `--transform-${section}${axis}` }))
const stops = (middle: string, faded: string): string =>
  `var(--gradient-from-color), ${middle}var(--gradient-to-color, ${faded})`

/** All of the theme's keyframes are printed, used or not. */
const keyframes: Step = (context) => {
  const all = Object.entries<Dictionary>(context.config.theme.keyframes ?? {})
  rules(Object.fromEntries(all.map(([name, frames]) => [`@keyframes ${name}`, frames])))(context)
}

export const currentGaps = [gap('gap', 'gap'), gap('gap-x', 'column-gap'), gap('gap-y', 'row-gap')]

const plugins: CorePlugins = {
  ...shared,
  preflight: [styleSheet(preflightCss)],
  container: [containerWith('default')],
  space: betweenChildren('space', 'space', (side) => `margin-${side}`, BETWEEN),
  divideWidth: betweenChildren('divideWidth', 'divide', (side) => `border-${side}-width`, BETWEEN),
  divideColor: [
    colored(
      spelling,
      'divideColor',
      { divide: 'border-color' },
      { opacity: ['divideOpacity', '--divide-opacity'], selector: CHILDREN, without: 'default' },
    ),
  ],
  divideStyle: [each('divide-', 'solid dashed dotted double none', (borderStyle) => ({ [CHILDREN]: { borderStyle } }))],
  divideOpacity: [
    functional('divideOpacity', { 'divide-opacity': (value) => ({ [CHILDREN]: { '--divide-opacity': value } }) }),
  ],

  backgroundColor: [
    colored(
      spelling,
      'backgroundColor',
      { bg: 'background-color' },
      { opacity: ['backgroundOpacity', '--bg-opacity'] },
    ),
  ],
  backgroundOpacity: [themed('backgroundOpacity', { 'bg-opacity': '--bg-opacity' })],
  gradientColorStops: gradientStops(spelling, {
    from: (color, faded) => ({ '--gradient-from-color': color, '--gradient-color-stops': stops('', faded) }),
    via: (color, faded) => ({
      '--gradient-via-color': color,
      '--gradient-color-stops': stops('var(--gradient-via-color), ', faded),
    }),
    to: (color) => ({ '--gradient-to-color': color }),
  }),
  borderColor: [
    colored(
      spelling,
      'borderColor',
      { border: 'border-color' },
      { opacity: ['borderOpacity', '--border-opacity'], without: 'default' },
    ),
  ],
  borderOpacity: [themed('borderOpacity', { 'border-opacity': '--border-opacity' })],
  boxShadow: [themed('boxShadow', { shadow: 'box-shadow' })],
  fill: [colored(spelling, 'fill', { fill: 'fill' })],
  stroke: [colored(spelling, 'stroke', { stroke: 'stroke' })],

  display: [keywords('', 'display', `${DISPLAYS} flow-root grid inline-grid contents`, { hidden: 'none' })],
  flexWrap: [keywords('flex-', 'flex-wrap', 'wrap wrap-reverse', { 'no-wrap': 'nowrap' })],
  float: [...shared.float, CLEARFIX],
  gap: [currentGaps[0], gap('col-gap', 'column-gap'), currentGaps[1], gap('row-gap', 'row-gap'), currentGaps[2]],
  inset: [
    themed('inset', { inset: 'top right bottom left' }),
    themed('inset', { 'inset-y': 'top bottom', 'inset-x': 'right left' }),
    themed('inset', { top: 'top', right: 'right', bottom: 'bottom', left: 'left' }),
  ],
  justifyItems: [keywords('justify-items-', 'justify-items', 'auto start end center stretch')],
  margin: box('margin', 'm'),
  overflow: [...shared.overflow, SCROLLING],
  padding: box('padding', 'p'),
  placeItems: [keywords('place-items-', 'place-items', 'auto start end center stretch')],

  fontVariantNumeric: numericForms(
    NUMERIC_KINDS.map((kind) => `--font-variant-numeric-${kind}`),
    emptyValue('--tailwind-empty'),
  ),
  placeholderColor: [
    colored(
      spelling,
      'placeholderColor',
      { placeholder: 'color' },
      { opacity: ['placeholderOpacity', '--placeholder-opacity'], selector: '&::placeholder' },
    ),
  ],
  placeholderOpacity: [
    functional('placeholderOpacity', {
      'placeholder-opacity': (value) => ({ '&::placeholder': { '--placeholder-opacity': value } }),
    }),
  ],
  textColor: [colored(spelling, 'textColor', { text: 'color' }, { opacity: ['textOpacity', '--text-opacity'] })],
  textOpacity: [themed('textOpacity', { 'text-opacity': '--text-opacity' })],
  whitespace: [keywords('whitespace-', 'white-space', 'normal', { 'no-wrap': 'nowrap' }, 'pre pre-line pre-wrap')],
  wordBreak: [
    statics({
      'break-normal': { wordWrap: 'normal', overflowWrap: 'normal', wordBreak: 'normal' },
      'break-words': { wordWrap: 'break-word', overflowWrap: 'break-word' },
      'break-all': { wordBreak: 'break-all' },
    }),
    TRUNCATE,
  ],

  transform: [
    statics({
      transform: { ...restingTransform('--transform-'), transform: composedTransform('--transform-') },
      'transform-none': { transform: 'none' },
    }),
  ],
  scale: [
    themed('scale', { scale: '--transform-scale-x --transform-scale-y' }),
    ...transforming('scale', ['-x', '-y']),
  ],
  rotate: transforming('rotate', ['']),
  translate: transforming('translate', ['-x', '-y']),
  skew: transforming('skew', ['-x', '-y']),
  transitionProperty: [themed('transitionProperty', { transition: 'transition-property' })],
  transitionDuration: [themed('transitionDuration', { duration: 'transition-duration' })],
  transitionTimingFunction: [themed('transitionTimingFunction', { ease: 'transition-timing-function' })],
  animation: [keyframes, themed('animation', { animate: 'animation' })],
}

/** A bare number gets no `px` in these, so the browser drops it. */
const unitless = ['borderRadius', 'borderWidth', 'inset', 'margin', 'padding'].map((name): [string, Step[]] => [
  name,
  plugins[name].map((step) => (context) => {
    const { config } = context
    step({ ...context, config: { ...config, theme: { [name]: numbersAsText(config.theme[name]) } } })
  }),
])

export const corePlugins: CorePlugins = { ...plugins, ...Object.fromEntries(unitless) }

/** In these core plugins `default` gives the root alone, and `-1` puts its dash first. Others know one form, or none. */
const KNOWS_BOTH =
  /^(?:grid|transition|gap$|transformOrigin$|scale$|rotate$|translate$|skew$|boxShadow$|(?:background|border|text)Opacity$)/
const KNOWS_DEFAULT = /^(?:borderRadius|borderWidth|divideWidth|flexGrow|flexShrink)$/
const KNOWS_NEGATIVES = /^(?:inset|letterSpacing|margin|space|zIndex)$/

export function className(root: string, key: string, corePlugin?: string): string {
  const knows = (names: RegExp): boolean =>
    corePlugin === undefined || KNOWS_BOTH.test(corePlugin) || names.test(corePlugin)
  if (key === 'default' && knows(KNOWS_DEFAULT)) return root
  return key[0] === '-' && knows(KNOWS_NEGATIVES) ? `-${root}${key}` : `${root}-${key}`
}
