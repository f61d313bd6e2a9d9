import {
  colored,
  composed,
  type CorePlugins,
  defaults,
  each,
  emptyDefaults,
  shared,
  type Step,
  themed,
} from './builders'

const GESTURES = ['--tw-pan-x', '--tw-pan-y', '--tw-pinch-zoom']
const STRICTNESS = '--tw-scroll-snap-strictness'

function gestures(variable: string, names: string): Step {
  return each('touch-', names, (name) => ({ [variable]: name, 'touch-action': composed(GESTURES) }))
}

export const interactivity: CorePlugins = {
  pointerEvents: [shared('pointer-events-', 'none auto')],
  cursor: [themed('cursor', { cursor: 'cursor' })],
  touchAction: [
    emptyDefaults(GESTURES),
    shared('touch-', 'auto none'),
    gestures('--tw-pan-x', 'pan-x pan-left pan-right'),
    gestures('--tw-pan-y', 'pan-y pan-up pan-down'),
    gestures('--tw-pinch-zoom', 'pinch-zoom'),
    shared('touch-', 'manipulation'),
  ],
  userSelect: [each('select-', 'none text all auto', (word) => ({ 'user-select': word }))],
  resize: [shared('', 'resize-none resize-y resize-x resize')],
  scrollSnapType: [
    defaults({ [STRICTNESS]: 'proximity' }),
    shared('snap-', 'none'),
    each('snap-', 'x y both', (axis) => ({ 'scroll-snap-type': `${axis} var(${STRICTNESS})` })),
    each('snap-', 'mandatory proximity', (strictness) => ({ [STRICTNESS]: strictness })),
  ],
  scrollSnapAlign: [shared('snap-', 'start end center align-none')],
  scrollSnapStop: [shared('snap-', 'normal always')],
  scrollBehavior: [shared('scroll-', 'auto smooth')],
  appearance: [shared('appearance-', 'none auto')],
  caretColor: [colored('caretColor', { caret: 'caret-color' })],
  accentColor: [colored('accentColor', { accent: 'accent-color' })],
  forcedColorAdjust: [shared('forced-color-adjust-', 'auto none')],
}
