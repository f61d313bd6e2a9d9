// Which properties set the same thing.
const SIDES = ['top', 'right', 'bottom', 'left']
const AXES = ['inline', 'block']
const LINE = ['width', 'style', 'color']
const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((corner) => `border-${corner}-radius`)

/** Each shorthand, with the properties that it sets. A part that starts with `-` goes after the shorthand's name. */
const WRITTEN: Record<string, string> = {
  animation:
    '-duration -timing-function -delay -iteration-count -direction -fill-mode -play-state -name -timeline -range',
  'animation-range': '-start -end',
  background: '-image -position -size -repeat -attachment -origin -clip -color',
  'background-position': '-x -y',
  border: '-width -style -color -image',
  'border-image': '-source -slice -width -outset -repeat',
  'column-rule': '-width -style -color',
  columns: 'column-width column-count',
  'contain-intrinsic-size': 'contain-intrinsic-width contain-intrinsic-height',
  container: '-name -type',
  flex: '-grow -shrink -basis',
  'flex-flow': 'flex-direction flex-wrap',
  font: '-style -variant -weight -stretch -size line-height -family -size-adjust -kerning -feature-settings -variation-settings -optical-sizing -language-override',
  'font-synthesis': '-weight -style -small-caps',
  'font-variant': '-caps -ligatures -numeric -east-asian -alternates -position -emoji',
  gap: 'row-gap column-gap',
  grid: '-template -auto-flow -auto-rows -auto-columns',
  'grid-area': 'grid-row-start grid-column-start grid-row-end grid-column-end',
  'grid-column': '-start -end',
  'grid-row': '-start -end',
  'grid-template': '-rows -columns -areas',
  inset: SIDES.join(' '),
  'list-style': '-position -image -type',
  marker: '-start -mid -end',
  mask: '-image -position -size -repeat -origin -clip -composite -mode',
  offset: '-position -path -distance -rotate -anchor',
  outline: '-width -style -color',
  overflow: '-x -y',
  'overscroll-behavior': '-x -y',
  'place-content': 'align-content justify-content',
  'place-items': 'align-items justify-items',
  'place-self': 'align-self justify-self',
  'position-try': '-order -fallbacks',
  'scroll-timeline': '-name -axis',
  'text-box': '-trim -edge',
  'text-decoration': '-line -style -color -thickness',
  'text-emphasis': '-style -color',
  'text-stroke': '-width -color',
  'text-wrap': '-mode -style',
  transition: '-duration -timing-function -delay -behavior -property',
  'view-timeline': '-name -axis -inset',
  'white-space': '-collapse text-wrap-mode',
}

const PARTS = new Map<string, string[]>([['border-radius', CORNERS]])
const define = (name: string, parts: string[]): void =>
  void PARTS.set(
    name,
    parts.map((part) => (part[0] === '-' ? name + part : part)),
  )
for (const [name, parts] of Object.entries(WRITTEN)) define(name, parts.split(' '))
for (const box of ['margin', 'padding', 'scroll-margin', 'scroll-padding', 'inset']) {
  if (box !== 'inset')
    define(
      box,
      SIDES.map((side) => `-${side}`),
    )
  for (const axis of AXES) define(`${box}-${axis}`, ['-start', '-end'])
}
for (const side of [...SIDES, ...AXES.flatMap((axis) => [axis, `${axis}-start`, `${axis}-end`])])
  define(
    `border-${side}`,
    LINE.map((aspect) => `-${aspect}`),
  )
for (const aspect of LINE) {
  define(
    `border-${aspect}`,
    SIDES.map((side) => `border-${side}-${aspect}`),
  )
  for (const axis of AXES)
    define(
      `border-${axis}-${aspect}`,
      ['start', 'end'].map((end) => `border-${axis}-${end}-${aspect}`),
    )
}

/** What a shorthand sets, in the order of its values. Some of these are shorthands in turn. */
export function partsOf(property: string): readonly string[] | undefined {
  return PARTS.get(property)
}

export function longhandsOf(property: string): string[] {
  return PARTS.get(property)?.flatMap(longhandsOf) ?? [property]
}

/** The physical properties that a logical longhand may stand for. `isTurned`: some text runs from top to bottom. */
export function physicalOf(longhand: string, isTurned: boolean): string[] | undefined {
  if (/^border-(?:start|end)-(?:start|end)-radius$/.test(longhand)) return CORNERS
  const [, before, axis, end, after] = /^(?!--)(|.*-)(inline|block)(-start|-end|-size|$)(.*)$/.exec(longhand) ?? []
  if (!axis) return undefined
  const names = end === '-size' ? ['width', 'height'] : end ? ['left', 'top', 'right', 'bottom'] : ['x', 'y']
  const fitting = names.filter((_, index) => isTurned || index % 2 === AXES.indexOf(axis))
  return fitting.map((name) => (before === 'inset-' ? '' : before) + name + after)
}
