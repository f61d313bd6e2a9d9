import { declaration, type Node } from '../../../css/ast'
import { offset, signed, spacing, utility } from '../builders/functional'
import { OTHER, type Meaning, values } from '../builders/meanings'
import { ANGLE_SCALE, FACTOR_SCALE } from '../builders/scales'
import { SVG_BOXES } from '../builders/box'
import { keywords, same } from '../builders/static'
import { optionalParts, register, type Style } from '../builders/style'

const AXES = ['x', 'y', 'z']

/** `translate` or `scale`, built from a variable for each axis. The third is read only when a class asks for depth. */
function alongAxes(property: string, initial: string, axes: string[], isDeep = false): (value: string) => Node[] {
  const variable = (axis: string): string => `--tw-${property}-${axis}`
  return (value) => [
    ...AXES.map((axis) => register(variable(axis), initial)),
    ...axes.map((axis) => declaration(variable(axis), value)),
    declaration(
      property,
      AXES.slice(0, isDeep ? 3 : 2)
        .map((axis) => `var(${variable(axis)})`)
        .join(' '),
    ),
  ]
}

const TRANSFORM_PARTS = ['--tw-rotate-x', '--tw-rotate-y', '--tw-rotate-z', '--tw-skew-x', '--tw-skew-y']
const TRANSFORM = optionalParts(TRANSFORM_PARTS)
const registerParts = (): Node[] => TRANSFORM_PARTS.map((part) => register(part))

function transformPart(name: 'rotate' | 'skew', ...axes: string[]): Style {
  return (angle) => [
    ...registerParts(),
    ...axes.map((axis) => declaration(`--tw-${name}-${axis}`, `${name}${axis.toUpperCase()}(${angle})`)),
    declaration('transform', TRANSFORM),
  ]
}

/** `rotate-[1_0_0]` names an axis, which has no sign. */
const rotationAxis: Meaning = {
  types: ['vector'],
  compile: ({ value, modifier }) =>
    value?.kind === 'arbitrary' && !modifier ? [declaration('rotate', `${value.text} var(--tw-rotate)`)] : undefined,
  names: () => [],
}

const ORIGINS = {
  ...same('center top bottom'),
  left: '0',
  right: '100%',
  'top-left': '0 0',
  'top-right': '100% 0',
  'bottom-left': '0 100%',
  'bottom-right': '100% 100%',
}
const TRANSLATE = ['--translate', '--spacing']
const SCALE = { theme: ['--scale'], bare: FACTOR_SCALE, negative: true }
const ROTATE = { theme: ['--rotate'], bare: ANGLE_SCALE, negative: true }
const SKEW = { theme: ['--skew'], bare: ANGLE_SCALE, negative: true }

export const transforms = [
  keywords('translate', 'translate', 'none'),
  offset('translate', alongAxes('translate', '0', ['x', 'y']), TRANSLATE),
  offset('translate-x', alongAxes('translate', '0', ['x']), TRANSLATE),
  offset('translate-y', alongAxes('translate', '0', ['y']), TRANSLATE),
  spacing('translate-z', alongAxes('translate', '0', ['z'], true), TRANSLATE, { negative: true }),
  keywords('translate', alongAxes('translate', '0', [], true), '3d'),

  keywords('scale', 'scale', 'none'),
  // An arbitrary scale may hold several numbers, so it cannot go through the variables.
  signed('scale', values(alongAxes('scale', '1', AXES), { ...SCALE, types: [] }), values('scale')),
  ...AXES.map((axis) => utility(`scale-${axis}`, alongAxes('scale', '1', [axis], axis === 'z'), SCALE)),
  keywords('scale', alongAxes('scale', '1', [], true), '3d'),

  keywords('rotate', 'rotate', 'none'),
  signed('rotate', values('rotate', { ...ROTATE, types: ['angle', OTHER] }), rotationAxis),
  ...AXES.map((axis) => utility(`rotate-${axis}`, transformPart('rotate', axis), ROTATE)),
  utility('skew', transformPart('skew', 'x', 'y'), SKEW),
  utility('skew-x', transformPart('skew', 'x'), SKEW),
  utility('skew-y', transformPart('skew', 'y'), SKEW),

  utility('transform', (value) => [...registerParts(), declaration('transform', value)], { alone: TRANSFORM }),
  keywords('transform', 'transform', 'none', { cpu: TRANSFORM, gpu: `translateZ(0) ${TRANSFORM}` }),
  keywords('transform', 'transform-style', 'flat', { '3d': 'preserve-3d' }),
  keywords('transform', 'transform-box', { content: 'content-box', border: 'border-box' }, SVG_BOXES),
  keywords('backface', 'backface-visibility', 'visible hidden'),
  utility('origin', 'transform-origin', { theme: ['--transform-origin'], keywords: ORIGINS }),
  utility('perspective-origin', 'perspective-origin', { theme: ['--perspective-origin'], keywords: ORIGINS }),
  utility('perspective', 'perspective', { theme: ['--perspective'], keywords: same('none') }),
]
