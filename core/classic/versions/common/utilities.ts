import { toNodes } from '../../../config/api/styles'
import { type Dictionary, isPlainObject, toArray } from '../../../config/objects'
import { corePlugins as later } from '../../utilities'
import { type CorePlugins, functional, keywords, mapValues, statics, type Step, themed } from '../../utilities/builders'
import { NUMERIC_FORMS } from '../../utilities/typography'

/** The core plugins that Tailwind 3 still has as they were. */
export function unchanged(names: string): CorePlugins {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, later[name]]))
}

/** With its numbers as text, a section's classes put no `px` after them. */
export function numbersAsText(section: unknown): Dictionary {
  return mapValues({ ...(section as Dictionary) }, (value) => (typeof value === 'number' ? String(value) : value))
}

/** Rules with their whole selectors. */
export function rules(styles: Dictionary): Step {
  return ({ definitions }) => definitions.addStyles('utilities', toNodes(styles, true))
}

/** The roots for all sides, for the two axes, and for single sides. Later ones override earlier ones. */
export function boxSides(stem: string, property: string, axes: readonly ('x' | 'y')[]): Record<string, string>[] {
  const [t, r, b, l] = ['top', 'right', 'bottom', 'left'].map((side) => `${property}-${side}`)
  const pairs = { x: `${l} ${r}`, y: `${t} ${b}` }
  return [
    { [stem]: property },
    Object.fromEntries(axes.map((axis) => [stem + axis, pairs[axis]])),
    { [`${stem}t`]: t, [`${stem}r`]: r, [`${stem}b`]: b, [`${stem}l`]: l },
  ]
}

export function borderSides(kind: string): Record<string, string> {
  return Object.fromEntries(
    ['top', 'right', 'bottom', 'left'].map((side) => [`border-${side[0]}`, `border-${side}-${kind}`]),
  )
}

const corners = (roots: Record<string, string>): Step =>
  themed(
    'borderRadius',
    mapValues(roots, (names) => names.replace(/\S+/g, 'border-$&-radius')),
  )

export const CLEARFIX = rules({ '.clearfix:after': { content: '""', display: 'table', clear: 'both' } })
export const SCROLLING = keywords('scrolling-', '-webkit-overflow-scrolling', 'touch auto')
export const TRUNCATE = statics({
  truncate: { overflow: 'hidden', 'text-overflow': 'ellipsis', 'white-space': 'nowrap' },
})
export const FLEX_ENDS = { start: 'flex-start', end: 'flex-end' }
export const SPREADS = { between: 'space-between', around: 'space-around', evenly: 'space-evenly' }
const OVERFLOWS = 'auto hidden visible scroll'

/** The core plugins that Tailwind 0, 1 and 2 have alike. */
export const sinceVersion0: CorePlugins = {
  ...unchanged(`alignItems backgroundAttachment backgroundSize borderCollapse flexDirection fontFamily fontSmoothing
    fontWeight height letterSpacing lineHeight maxHeight maxWidth minHeight minWidth objectFit opacity pointerEvents
    position resize tableLayout textTransform width zIndex`),
  appearance: [keywords('appearance-', 'appearance', 'none')],
  alignSelf: [keywords('self-', 'align-self', 'auto', FLEX_ENDS, 'center stretch')],
  borderRadius: [
    themed('borderRadius', { rounded: 'border-radius' }),
    corners({
      'rounded-t': 'top-left top-right',
      'rounded-r': 'top-right bottom-right',
      'rounded-b': 'bottom-right bottom-left',
      'rounded-l': 'top-left bottom-left',
    }),
    corners({
      'rounded-tl': 'top-left',
      'rounded-tr': 'top-right',
      'rounded-br': 'bottom-right',
      'rounded-bl': 'bottom-left',
    }),
  ],
  borderWidth: [themed('borderWidth', { border: 'border-width' }), themed('borderWidth', borderSides('width'))],
  fill: [themed('fill', { fill: 'fill' })],
  float: [keywords('float-', 'float', 'right left none')],
  overflow: [
    keywords('overflow-', 'overflow', OVERFLOWS),
    ...OVERFLOWS.split(' ').flatMap((mode) =>
      ['x', 'y'].map((axis) => keywords(`overflow-${axis}-`, `overflow-${axis}`, mode)),
    ),
  ],
  stroke: [themed('stroke', { stroke: 'stroke' })],
  textAlign: [keywords('text-', 'text-align', 'left center right justify')],
  textDecoration: [keywords('', 'text-decoration', 'underline line-through', { 'no-underline': 'none' })],
  verticalAlign: [keywords('align-', 'vertical-align', 'baseline top middle bottom text-top text-bottom')],
  visibility: [keywords('', 'visibility', 'visible', { invisible: 'hidden' })],
}

function fontSize(entry: unknown): Dictionary {
  const [size, extra] = toArray(entry)
  const { lineHeight, letterSpacing }: Dictionary = isPlainObject(extra) ? extra : { lineHeight: extra }
  return { fontSize: size, lineHeight, letterSpacing }
}

function outline(entry: unknown): Dictionary {
  const [line, offset = '0'] = toArray(entry)
  return { outline: line, outlineOffset: offset }
}

/** The core plugins that Tailwind 1 and 2 have alike. */
export const sinceVersion1: CorePlugins = {
  ...sinceVersion0,
  ...unchanged(`accessibility backgroundClip backgroundImage backgroundPosition backgroundRepeat boxSizing cursor flex
    fontStyle gridAutoColumns gridAutoRows gridColumn gridColumnEnd gridColumnStart gridRow gridRowEnd gridRowStart
    gridTemplateColumns gridTemplateRows justifySelf listStylePosition listStyleType objectPosition order
    overscrollBehavior placeSelf strokeWidth transformOrigin transitionDelay transitionDuration
    transitionTimingFunction userSelect`),
  alignContent: [keywords('content-', 'align-content', 'center', FLEX_ENDS, SPREADS)],
  borderStyle: [keywords('border-', 'border-style', 'solid dashed dotted double none')],
  clear: [keywords('clear-', 'clear', 'left right both none')],
  flexGrow: [themed('flexGrow', { 'flex-grow': 'flex-grow' })],
  flexShrink: [themed('flexShrink', { 'flex-shrink': 'flex-shrink' })],
  fontSize: [functional('fontSize', { text: fontSize }, { rawValues: true })],
  gridAutoFlow: [
    keywords('grid-flow-', 'grid-auto-flow', 'row', {
      col: 'column',
      'row-dense': 'row dense',
      'col-dense': 'column dense',
    }),
  ],
  justifyContent: [keywords('justify-', 'justify-content', FLEX_ENDS, 'center', SPREADS)],
  outline: [functional('outline', { outline }, { rawValues: true })],
  placeContent: [keywords('place-content-', 'place-content', 'center start end', SPREADS, 'stretch')],
}

/** A value that makes a variable empty. Minifiers of the time kept it only with the comments. */
export function emptyValue(variable: string): string {
  return `var(${variable},/*!*/ /*!*/)`
}

/** `variables` has one for each kind of form. */
export function numericForms(variables: readonly string[], empty: string): Step[] {
  const forms = NUMERIC_FORMS.flatMap((names, kind) => names.split(' ').map((name) => [name, variables[kind]]))
  return [
    rules({
      [forms.map(([name]) => `.${name}`).join(', ')]: {
        ...Object.fromEntries(variables.map((variable) => [variable, empty])),
        'font-variant-numeric': variables.map((variable) => `var(${variable})`).join(' '),
      },
    }),
    keywords('', 'font-variant-numeric', { 'normal-nums': 'normal' }),
    ...forms.map(([name, variable]) => keywords('', variable, name)),
  ]
}

/** The variables of a transform with the values that change nothing. `stem` starts their names. */
export function restingTransform(stem: string): Dictionary {
  const names = ['translate-x', 'translate-y', 'rotate', 'skew-x', 'skew-y', 'scale-x', 'scale-y']
  return Object.fromEntries(names.map((name) => [stem + name, name.startsWith('scale') ? '1' : '0']))
}

export function composedTransform(stem: string, { onGpu = false } = {}): string {
  const [x, y] = [`var(${stem}translate-x)`, `var(${stem}translate-y)`]
  const translation = onGpu ? `translate3d(${x}, ${y}, 0)` : `translateX(${x}) translateY(${y})`
  return `${translation} rotate(var(${stem}rotate)) skewX(var(${stem}skew-x)) skewY(var(${stem}skew-y)) scaleX(var(${stem}scale-x)) scaleY(var(${stem}scale-y))`
}
