import type { Dictionary } from '../../../config/objects'
import { paint } from '../../../config/tailwind3/defaults/paint'
import { styleSheet } from '../../utilities'
import { type CorePlugins, functional, keywords, mapValues, statics, type Step, themed } from '../../utilities/builders'
import { assign } from '../common/colors'
import { boxSides, CLEARFIX, FLEX_ENDS, SCROLLING, sinceVersion0 as shared, TRUNCATE } from '../common/utilities'
import { preflightCss } from './preflight'

const SPREADS = { between: 'space-between', around: 'space-around' }
const EDGES = ['top', 'right', 'bottom', 'left']

const withoutDefault = ({ default: _, ...colors }: Dictionary): Dictionary => colors
const box = (section: string, stem: string): Step[] =>
  boxSides(stem, section, ['y', 'x']).map((roots) => themed(section, roots))
const negativeOf = (properties: string) => (value: string) =>
  assign(properties.split(' '), value === '0' ? value : `-${value}`)

/** The modules, in the order of their CSS. */
export const modules: CorePlugins = {
  lists: [statics({ 'list-reset': { listStyle: 'none', padding: '0' } })],
  appearance: shared.appearance,
  backgroundAttachment: shared.backgroundAttachment,
  backgroundColors: [themed('backgroundColor', { bg: 'background-color' })],
  backgroundPosition: [keywords('bg-', 'background-position', paint.backgroundPosition)],
  backgroundRepeat: [keywords('bg-', 'background-repeat', 'repeat no-repeat repeat-x repeat-y')],
  backgroundSize: shared.backgroundSize,
  borderCollapse: shared.borderCollapse,
  borderColors: [themed('borderColor', { border: 'border-color' }, { values: withoutDefault })],
  borderRadius: shared.borderRadius,
  borderStyle: [keywords('border-', 'border-style', 'solid dashed dotted none')],
  borderWidths: shared.borderWidth,
  cursor: [keywords('cursor-', 'cursor', 'auto default pointer wait move not-allowed')],
  display: [keywords('', 'display', 'block inline-block inline table table-row table-cell', { hidden: 'none' })],
  flexbox: [
    keywords('', 'display', 'flex inline-flex'),
    ...shared.flexDirection,
    keywords('flex-', 'flex-wrap', 'wrap wrap-reverse', { 'no-wrap': 'nowrap' }),
    ...shared.alignItems,
    ...shared.alignSelf,
    keywords('justify-', 'justify-content', FLEX_ENDS, 'center', SPREADS),
    keywords('content-', 'align-content', 'center', FLEX_ENDS, SPREADS),
    keywords('flex-', 'flex', { 1: '1 1 0%', auto: '1 1 auto', initial: '0 1 auto', none: 'none' }),
    statics({
      'flex-grow': { flexGrow: '1' },
      'flex-shrink': { flexShrink: '1' },
      'flex-no-grow': { flexGrow: '0' },
      'flex-no-shrink': { flexShrink: '0' },
    }),
  ],
  float: [...shared.float, CLEARFIX],
  fonts: shared.fontFamily,
  fontWeights: shared.fontWeight,
  height: shared.height,
  leading: shared.lineHeight,
  margin: box('margin', 'm'),
  maxHeight: shared.maxHeight,
  maxWidth: shared.maxWidth,
  minHeight: shared.minHeight,
  minWidth: shared.minWidth,
  negativeMargin: boxSides('-m', 'margin', ['y', 'x']).map((roots) =>
    functional('negativeMargin', mapValues(roots, negativeOf)),
  ),
  objectFit: shared.objectFit,
  objectPosition: [keywords('object-', 'object-position', paint.objectPosition)],
  opacity: shared.opacity,
  outline: [keywords('outline-', 'outline', { none: '0' })],
  overflow: [...shared.overflow, SCROLLING],
  padding: box('padding', 'p'),
  pointerEvents: shared.pointerEvents,
  position: [
    ...shared.position,
    statics({
      'pin-none': assign(EDGES, 'auto'),
      pin: assign(EDGES, '0'),
      'pin-y': { top: '0', bottom: '0' },
      'pin-x': { right: '0', left: '0' },
      ...Object.fromEntries(EDGES.map((edge) => [`pin-${edge[0]}`, { [edge]: '0' }])),
    }),
  ],
  resize: shared.resize,
  shadows: [themed('boxShadow', { shadow: 'box-shadow' })],
  svgFill: shared.fill,
  svgStroke: shared.stroke,
  tableLayout: shared.tableLayout,
  textAlign: shared.textAlign,
  textColors: [themed('textColor', { text: 'color' })],
  textSizes: [themed('fontSize', { text: 'font-size' })],
  textStyle: [
    keywords('', 'font-style', 'italic', { roman: 'normal' }),
    ...shared.textTransform,
    ...shared.textDecoration,
    ...shared.fontSmoothing,
  ],
  tracking: shared.letterSpacing,
  userSelect: [keywords('select-', 'user-select', 'none text')],
  verticalAlign: shared.verticalAlign,
  visibility: shared.visibility,
  whitespace: [
    keywords('whitespace-', 'white-space', 'normal', { 'no-wrap': 'nowrap' }, 'pre pre-line pre-wrap'),
    keywords('break-', 'word-wrap', { words: 'break-word' }, 'normal'),
    TRUNCATE,
  ],
  width: shared.width,
  zIndex: shared.zIndex,
}

export const corePlugins: CorePlugins = { preflight: [styleSheet(preflightCss)], ...modules }

export function className(root: string, key: string, module?: string): string {
  return key === 'default' && /^(?:borderRadius|borderWidths|shadows)$/.test(module ?? '') ? root : `${root}-${key}`
}
