import type { Candidate, Modifier } from '../../../candidate/types'
import { atRule, declaration, type Node } from '../../../css/ast'
import { functional, signed } from '../builders/functional'
import { colors, isNegative, lookUp, negate, OTHER, type Meaning, values } from '../builders/meanings'
import { PERCENTAGE_SCALE, range } from '../builders/scales'
import { keywords } from '../builders/static'
import { declarations, register, sortAs } from '../builders/style'
import { inferDataType } from '../../../candidate/data-types'
import { isWholeNumber } from '../../../candidate/numbers'
import type { Utility } from '../registry'

const POSITION = '--tw-gradient-position'
const ANGLES = range(0, 330, 30)
const HUE_METHODS = ['longer', 'shorter', 'increasing', 'decreasing']
const DIRECTIONS = {
  'to-t': 'to top',
  'to-tr': 'to top right',
  'to-r': 'to right',
  'to-br': 'to bottom right',
  'to-b': 'to bottom',
  'to-bl': 'to bottom left',
  'to-l': 'to left',
  'to-tl': 'to top left',
}

/** The modifier is a colour space, or a way round the hue circle: `/srgb`, `/longer`. */
function interpolation(modifier: Modifier | undefined): string {
  if (!modifier) return 'in oklab'
  if (modifier.kind === 'arbitrary') return modifier.text
  return HUE_METHODS.includes(modifier.text) ? `in oklch ${modifier.text} hue` : `in ${modifier.text}`
}

function gradient(shape: string, position: string): Node[] {
  return declarations({ [POSITION]: position, 'background-image': `${shape}-gradient(var(--tw-gradient-stops))` })
}

/** With no `from-*` or `to-*` beside it, the value is the whole gradient. */
function arbitraryGradient(shape: string, value: string): Node[] {
  return declarations({ [POSITION]: value, 'background-image': `${shape}-gradient(var(--tw-gradient-stops,${value}))` })
}

function bareAngle(text: string, candidate: Candidate): string | undefined {
  if (!isWholeNumber(text)) return undefined
  return isNegative(candidate) ? negate(`${text}deg`) : `${text}deg`
}

const linear: Meaning = {
  types: [OTHER],
  compile(candidate) {
    const { value, modifier } = candidate
    if (!value) return undefined
    if (value.kind === 'arbitrary') {
      if (modifier) return undefined
      if (!isNegative(candidate)) return arbitraryGradient('linear', value.text)
      const isAngle = (value.hint ?? inferDataType(value.text, ['angle'])) === 'angle'
      return isAngle ? arbitraryGradient('linear', negate(value.text)) : undefined
    }
    const direction = isNegative(candidate) ? undefined : lookUp(DIRECTIONS, value.text)
    const position = direction ?? bareAngle(value.text, candidate)
    if (!position) return undefined
    const interpolated = declaration(POSITION, `${position} ${interpolation(modifier)}`)
    const supported = atRule('supports', '(background-image: linear-gradient(in lab, red, red))', [interpolated])
    return gradient('linear', position).toSpliced(1, 0, supported)
  },
  names: () => [...Object.keys(DIRECTIONS), ...ANGLES],
}

/** A gradient round a centre. Only a conic one has a starting angle. */
function centered(shape: 'conic' | 'radial'): Meaning {
  return {
    types: [OTHER],
    compile(candidate) {
      const { value, modifier } = candidate
      if (!value) return gradient(shape, interpolation(modifier))
      if (value.kind === 'arbitrary') return modifier ? undefined : arbitraryGradient(shape, value.text)
      const angle = shape === 'conic' && bareAngle(value.text, candidate)
      return angle ? gradient(shape, `from ${angle} ${interpolation(modifier)}`) : undefined
    },
    names: () => ['', ...ANGLES],
  }
}

function registerStops(): Node[] {
  return [
    register(POSITION),
    register('--tw-gradient-from', '#0000', '<color>'),
    register('--tw-gradient-via', '#0000', '<color>'),
    register('--tw-gradient-to', '#0000', '<color>'),
    register('--tw-gradient-stops'),
    register('--tw-gradient-via-stops'),
    register('--tw-gradient-from-position', '0%', '<length-percentage>'),
    register('--tw-gradient-via-position', '50%', '<length-percentage>'),
    register('--tw-gradient-to-position', '100%', '<length-percentage>'),
  ]
}

function stopList(...stops: string[]): string {
  return [
    `var(${POSITION})`,
    ...stops.map((stop) => `var(--tw-gradient-${stop}) var(--tw-gradient-${stop}-position)`),
  ].join(', ')
}

const TWO_STOPS = { '--tw-gradient-stops': `var(--tw-gradient-via-stops, ${stopList('from', 'to')})` }
const THREE_STOPS = {
  '--tw-gradient-via-stops': stopList('from', 'via', 'to'),
  '--tw-gradient-stops': 'var(--tw-gradient-via-stops)',
}

function colorStop(root: string, lists: Record<string, string>): Utility[] {
  const variable = `--tw-gradient-${root}`
  return functional(
    root,
    colors(
      (color) => [...registerStops(), sortAs(variable), ...declarations({ [variable]: color, ...lists })],
      ['--background-color'],
    ),
    values((position) => [...registerStops(), declaration(`${variable}-position`, position)], {
      theme: ['--gradient-color-stop-positions'],
      bare: PERCENTAGE_SCALE,
      types: ['length', 'percentage'],
    }),
  )
}

export const gradients = [
  signed('bg-linear', linear),
  signed('bg-conic', centered('conic')),
  functional('bg-radial', centered('radial')),
  keywords('bg-gradient', (direction) => gradient('linear', `${direction} in oklab`), DIRECTIONS),
  colorStop('from', TWO_STOPS),
  colorStop('via', THREE_STOPS),
  colorStop('to', TWO_STOPS),
  keywords('via', '--tw-gradient-via-stops', { none: 'initial' }),
]
