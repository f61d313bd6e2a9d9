import { type Dictionary, own } from '../../config/objects'
import { escapeIdentifier } from '../../css/escape'
import { splitList, splitWords } from '../../css/split'
import {
  type CoreContext,
  type CorePlugins,
  defaults,
  functional,
  keywords,
  statics,
  type Step,
  themed,
} from './builders'

const AFTER_TRANSLATION =
  'rotate(var(--tw-rotate)) skewX(var(--tw-skew-x)) skewY(var(--tw-skew-y)) scaleX(var(--tw-scale-x)) scaleY(var(--tw-scale-y))'
const transform = `translate(var(--tw-translate-x), var(--tw-translate-y)) ${AFTER_TRANSLATION}`

/** The words of the `animation` shorthand that are not its name. */
const ANIMATION_SETTING =
  /^(?:normal|reverse|alternate(?:-reverse)?|running|paused|none|forwards|backwards|both|infinite|linear|ease(?:-in|-out|-in-out)?|step-(?:start|end)|(?:cubic-bezier|steps)\(.*|\d+|-?[\d.]+m?s)$/

function transforming(section: string, roots: Record<string, string>): Step {
  return themed(section, roots, { negative: true, also: { transform } })
}

/** The theme's keyframes come along with the animations that name them, and take the prefix of classes. */
export function animate(value: unknown, _: unknown, { config }: CoreContext): Dictionary[] {
  const keyframes: Dictionary[] = []
  const animations = splitList(String(value)).map((animation) => {
    const words = splitWords(animation)
    const name = words.find((word) => !ANIMATION_SETTING.test(word))
    const frames = name && own(config.theme.keyframes, name)
    if (!frames) return animation
    const prefixed = escapeIdentifier(config.prefix + name)
    keyframes.push({ [`@keyframes ${prefixed}`]: frames })
    return words.with(words.indexOf(name), prefixed).join(' ')
  })
  return [...keyframes, { animation: animations.join(', ') }]
}

function transition(properties: unknown, _: unknown, { theme }: CoreContext): Dictionary {
  if (properties === 'none') return { 'transition-property': properties }
  return {
    'transition-property': properties,
    'transition-timing-function': theme('transitionTimingFunction.DEFAULT'),
    'transition-duration': theme('transitionDuration.DEFAULT'),
  }
}

export const motion: CorePlugins = {
  transformOrigin: [themed('transformOrigin', { origin: 'transform-origin' })],
  translate: [transforming('translate', { 'translate-x': '--tw-translate-x', 'translate-y': '--tw-translate-y' })],
  rotate: [transforming('rotate', { rotate: '--tw-rotate' })],
  skew: [transforming('skew', { 'skew-x': '--tw-skew-x', 'skew-y': '--tw-skew-y' })],
  scale: [
    transforming('scale', { scale: '--tw-scale-x --tw-scale-y' }),
    transforming('scale', { 'scale-x': '--tw-scale-x', 'scale-y': '--tw-scale-y' }),
  ],
  transform: [
    defaults({
      '--tw-translate-x': '0',
      '--tw-translate-y': '0',
      '--tw-rotate': '0',
      '--tw-skew-x': '0',
      '--tw-skew-y': '0',
      '--tw-scale-x': '1',
      '--tw-scale-y': '1',
    }),
    statics({
      transform: { transform },
      'transform-cpu': { transform },
      'transform-gpu': {
        transform: `translate3d(var(--tw-translate-x), var(--tw-translate-y), 0) ${AFTER_TRANSLATION}`,
      },
    }),
    keywords('transform-', 'transform', 'none'),
  ],
  animation: [functional('animation', { animate })],
  transitionProperty: [functional('transitionProperty', { transition }, { rawValues: true })],
  transitionDelay: [themed('transitionDelay', { delay: 'transition-delay' })],
  transitionDuration: [themed('transitionDuration', { duration: 'transition-duration' }, { withoutDefault: true })],
  transitionTimingFunction: [
    themed('transitionTimingFunction', { ease: 'transition-timing-function' }, { withoutDefault: true }),
  ],
  willChange: [themed('willChange', { 'will-change': 'will-change' })],
}
