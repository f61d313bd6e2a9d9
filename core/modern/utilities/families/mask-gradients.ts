import { declaration, type Node } from '../../../css/ast'
import { functional, utility } from '../builders/functional'
import { colors, OTHER, type Meaning, values } from '../builders/meanings'
import { ANGLE_SCALE, PERCENTAGE_SCALE, type Scale, SPACING_SCALE } from '../builders/scales'
import { keywords } from '../builders/static'
import { declarations, register, type Style } from '../builders/style'
import { isWholeNumber, isWholePercentage } from '../../../candidate/numbers'
import type { Utility } from '../registry'

type Shape = 'linear' | 'radial' | 'conic'

const SHAPES: Shape[] = ['linear', 'radial', 'conic']
const EDGES = ['left', 'right', 'bottom', 'top']

/** Each layer hides nothing until a class sets it. */
function registerLayers(layers: string[]): Node[] {
  return layers.map((layer) => register(`--tw-mask-${layer}`, 'linear-gradient(#fff, #fff)'))
}

function layerList(layers: string[]): string {
  return layers.map((layer) => `var(--tw-mask-${layer})`).join(', ')
}

function intersectShapes(): Node[] {
  return [
    ...registerLayers(SHAPES),
    ...declarations({ 'mask-image': layerList(SHAPES), 'mask-composite': 'intersect' }),
  ]
}

function registerStops(layer: string): Node[] {
  return [
    register(`--tw-mask-${layer}-from-position`, '0%'),
    register(`--tw-mask-${layer}-to-position`, '100%'),
    register(`--tw-mask-${layer}-from-color`, 'black'),
    register(`--tw-mask-${layer}-to-color`, 'transparent'),
  ]
}

function stopList(layer: string): string {
  return ['from', 'to']
    .map((stop) => `var(--tw-mask-${layer}-${stop}-color) var(--tw-mask-${layer}-${stop}-position)`)
    .join(', ')
}

function registerShape(shape: Shape): Node[] {
  if (shape !== 'radial') return [register(`--tw-mask-${shape}-position`, '0deg'), ...registerStops(shape)]
  return [
    ...registerStops(shape),
    register('--tw-mask-radial-shape', 'ellipse'),
    register('--tw-mask-radial-size', 'farthest-corner'),
    register('--tw-mask-radial-position', 'center'),
  ]
}

const GEOMETRY: Record<Shape, string> = {
  linear: 'var(--tw-mask-linear-position)',
  radial: 'var(--tw-mask-radial-shape) var(--tw-mask-radial-size) at var(--tw-mask-radial-position)',
  conic: 'from var(--tw-mask-conic-position)',
}

/** An arbitrary percentage must be whole, like a bare one. */
function percentages(style: Style): Meaning {
  const meaning = values(style, { bare: PERCENTAGE_SCALE, types: ['percentage'] })
  return {
    ...meaning,
    compile: (candidate, theme) =>
      isWholePercentage(candidate.value?.text ?? '') ? meaning.compile(candidate, theme) : undefined,
  }
}

/** `stem-from-*` and `stem-to-*`. `styleFor` is given the end of a variable's name, such as `from-color`. */
function stops(stem: string, styleFor: (part: string) => Style): Utility[] {
  return ['from', 'to'].flatMap((stop) =>
    functional(
      `${stem}-${stop}`,
      colors(styleFor(`${stop}-color`), ['--background-color'], ['color']),
      values(styleFor(`${stop}-position`), { bare: SPACING_SCALE, types: ['length', OTHER] }),
      percentages(styleFor(`${stop}-position`)),
    ),
  )
}

function edgeStops(letter: string, ...edges: string[]): Utility[] {
  return stops(`mask-${letter}`, (part) => (value) => [
    ...intersectShapes(),
    ...registerLayers(EDGES),
    declaration('--tw-mask-linear', layerList(EDGES)),
    ...edges.flatMap((edge) => [
      ...registerStops(edge),
      declaration(`--tw-mask-${edge}`, `linear-gradient(to ${edge}, ${stopList(edge)})`),
      declaration(`--tw-mask-${edge}-${part}`, value),
    ]),
  ])
}

function shapeStops(shape: Shape): Utility[] {
  const layer = `--tw-mask-${shape}`
  return stops(`mask-${shape}`, (part) => (value) => [
    ...intersectShapes(),
    ...registerShape(shape),
    declaration(`${layer}-stops`, `${GEOMETRY[shape]}, ${stopList(shape)}`),
    declaration(layer, `${shape}-gradient(var(${layer}-stops))`),
    declaration(`${layer}-${part}`, value),
  ])
}

/** With no stops beside it, the value is the whole gradient. */
function shapeGeometry(shape: Shape, part: string): Style {
  const layer = `--tw-mask-${shape}`
  return (value) => [
    ...intersectShapes(),
    ...registerShape(shape),
    declaration(layer, `${shape}-gradient(var(${layer}-stops, var(${layer}-${part})))`),
    declaration(`${layer}-${part}`, value),
  ]
}

function degrees(sign: string, text: string): string | undefined {
  if (!isWholeNumber(text)) return undefined
  if (text === '0') return '0deg'
  return text === '1' ? `${sign}1deg` : `calc(1deg * ${sign}${text})`
}

const DEGREES: Scale = {
  read: (text) => degrees('', text),
  readNegative: (text) => degrees('-', text),
  steps: ANGLE_SCALE.steps,
}

export const maskGradients = [
  edgeStops('x', 'right', 'left'),
  edgeStops('y', 'top', 'bottom'),
  ...EDGES.map((edge) => edgeStops(edge[0], edge)),
  ...SHAPES.map(shapeStops),
  utility('mask-linear', shapeGeometry('linear', 'position'), { bare: DEGREES, negative: true }),
  utility('mask-conic', shapeGeometry('conic', 'position'), { bare: DEGREES, negative: true }),
  utility('mask-radial', shapeGeometry('radial', 'size')),
  keywords('mask', '--tw-mask-radial-shape', 'circle ellipse'),
  keywords('mask-radial', '--tw-mask-radial-size', 'closest-side farthest-side closest-corner farthest-corner'),
  keywords('mask-radial-at', '--tw-mask-radial-position', 'center top right bottom left', {
    'top-left': 'top left',
    'top-right': 'top right',
    'bottom-left': 'bottom left',
    'bottom-right': 'bottom right',
  }),
  utility('mask-radial-at', '--tw-mask-radial-position'),
]
