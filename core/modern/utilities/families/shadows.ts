import { declaration, type Node } from '../../../css/ast'
import type { Theme } from '../../../design/theme'
import { functional } from '../builders/functional'
import { colors, OTHER, type Meaning, values } from '../builders/meanings'
import { LINE_WIDTH_SCALE } from '../builders/scales'
import { declareShadows, shadowAlpha, shadowColors } from '../builders/shadow'
import { fixed } from '../builders/static'
import { declarations, register } from '../builders/style'
import type { Utility } from '../registry'

const NO_SHADOW = '0 0 #0000'
const BOX_SHADOW = declaration(
  'box-shadow',
  'var(--tw-inset-shadow), var(--tw-inset-ring-shadow), var(--tw-ring-offset-shadow), var(--tw-ring-shadow), var(--tw-shadow)',
)

function registerTint(stem: string): Node[] {
  return [register(`${stem}-color`), register(`${stem}-alpha`, '100%', '<percentage>')]
}

function registerBoxShadows(): Node[] {
  return [
    register('--tw-shadow', NO_SHADOW),
    ...registerTint('--tw-shadow'),
    register('--tw-inset-shadow', NO_SHADOW),
    ...registerTint('--tw-inset-shadow'),
    register('--tw-ring-color'),
    register('--tw-ring-shadow', NO_SHADOW),
    register('--tw-inset-ring-color'),
    register('--tw-inset-ring-shadow', NO_SHADOW),
    register('--tw-ring-inset'),
    register('--tw-ring-offset-width', '0px', '<length>'),
    register('--tw-ring-offset-color', '#fff'),
    register('--tw-ring-offset-shadow', NO_SHADOW),
  ]
}

interface ShadowKind {
  property: string
  none: string
  colorNamespace: string
  registrations(): Node[]
  /** What follows the declaration of the shadow. */
  after: Node[]
  /** What each shadow of an arbitrary value starts with. */
  lead?: string
}

function shadow(
  root: string,
  { property, none, colorNamespace, registrations, after, lead = '' }: ShadowKind,
): Utility[] {
  const stem = `--tw-${root}`
  const tinted = (keyword: string): Node[] => [...registrations(), declaration(`${stem}-color`, keyword)]
  const shapes: Meaning = {
    types: [OTHER],
    compile({ value, modifier }, theme) {
      const isArbitrary = value?.kind === 'arbitrary'
      if (!isArbitrary && value?.text === 'none')
        return modifier ? 'refused' : [...registrations(), declaration(property, none), ...after]
      if (!isArbitrary && value?.text === 'inherit') return modifier ? 'refused' : tinted('inherit')
      const list = isArbitrary ? value.text : theme.get(value ? `--${root}-${value.text}` : `--${root}`)
      const alpha = modifier && shadowAlpha(modifier)
      if (!list) return undefined
      if (modifier && !alpha) return 'refused'
      const join = (shadows: string[]): string => shadows.map((one) => (isArbitrary ? lead + one : one)).join(', ')
      return [...registrations(), ...declareShadows({ stem, property, join }, list, alpha), ...after]
    },
    names: (theme) => ['', 'none', ...theme.namesIn([`--${root}`])],
  }
  return [
    ...functional(
      root,
      shapes,
      shadowColors(stem, colorNamespace, (color) => [...registrations(), color]),
    ),
    ...fixed(`${root}-initial`, () => tinted('initial')),
  ]
}

const RING_WIDTH = { theme: ['--ring-width'], bare: LINE_WIDTH_SCALE, types: ['length'] }

function ring(width: string, theme: Theme): Node[] {
  const color = `var(--tw-ring-color, ${theme.get('--default-ring-color') ?? 'currentcolor'})`
  const value = `var(--tw-ring-inset, ) 0 0 0 calc(${width} + var(--tw-ring-offset-width)) ${color}`
  return [...registerBoxShadows(), declaration('--tw-ring-shadow', value), BOX_SHADOW]
}

function insetRing(width: string): Node[] {
  const value = `inset 0 0 0 ${width} var(--tw-inset-ring-color, currentcolor)`
  return [...registerBoxShadows(), declaration('--tw-inset-ring-shadow', value), BOX_SHADOW]
}

function ringOffset(width: string): Node[] {
  return declarations({
    '--tw-ring-offset-width': width,
    '--tw-ring-offset-shadow': 'var(--tw-ring-inset, ) 0 0 0 var(--tw-ring-offset-width) var(--tw-ring-offset-color)',
  })
}

const ON_BOX = { colorNamespace: '--box-shadow-color', registrations: registerBoxShadows, after: [BOX_SHADOW] }

export const shadows = [
  shadow('shadow', { ...ON_BOX, property: '--tw-shadow', none: NO_SHADOW }),
  shadow('inset-shadow', { ...ON_BOX, property: '--tw-inset-shadow', none: `inset ${NO_SHADOW}`, lead: 'inset ' }),
  shadow('text-shadow', {
    property: 'text-shadow',
    none: 'none',
    colorNamespace: '--text-shadow-color',
    registrations: () => registerTint('--tw-text-shadow'),
    after: [],
  }),

  functional(
    'ring',
    colors('--tw-ring-color', ['--ring-color']),
    values(ring, { ...RING_WIDTH, alone: (theme) => theme.get('--default-ring-width') ?? '1px' }),
  ),
  fixed('ring-inset', () => [...registerBoxShadows(), declaration('--tw-ring-inset', 'inset')]),
  functional(
    'inset-ring',
    colors('--tw-inset-ring-color', ['--ring-color']),
    values(insetRing, { ...RING_WIDTH, alone: '1px' }),
  ),
  functional(
    'ring-offset',
    values(ringOffset, { ...RING_WIDTH, theme: ['--ring-offset-width'] }),
    colors('--tw-ring-offset-color', ['--ring-offset-color']),
  ),
]
