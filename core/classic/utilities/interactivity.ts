import {
  colored,
  composed,
  type CorePlugins,
  defaults,
  each,
  emptyDefaults,
  keywords,
  type Step,
  themed,
} from './builders'

const GESTURES = ['--tw-pan-x', '--tw-pan-y', '--tw-pinch-zoom']
const STRICTNESS = '--tw-scroll-snap-strictness'

function gestures(variable: string, names: string): Step {
  return each('touch-', names, (name) => ({ [variable]: name, 'touch-action': composed(GESTURES) }))
}

export const interactivity: CorePlugins = {
  pointerEvents: [keywords('pointer-events-', 'pointer-events', 'none auto')],
  cursor: [themed('cursor', { cursor: 'cursor' })],
  touchAction: [
    emptyDefaults(GESTURES),
    keywords('touch-', 'touch-action', 'auto none'),
    gestures('--tw-pan-x', 'pan-x pan-left pan-right'),
    gestures('--tw-pan-y', 'pan-y pan-up pan-down'),
    gestures('--tw-pinch-zoom', 'pinch-zoom'),
    keywords('touch-', 'touch-action', 'manipulation'),
  ],
  userSelect: [each('select-', 'none text all auto', (word) => ({ 'user-select': word }))],
  resize: [
    keywords('', 'resize', { 'resize-none': 'none', 'resize-y': 'vertical', 'resize-x': 'horizontal', resize: 'both' }),
  ],
  scrollSnapType: [
    defaults({ [STRICTNESS]: 'proximity' }),
    keywords('snap-', 'scroll-snap-type', 'none'),
    each('snap-', 'x y both', (axis) => ({ 'scroll-snap-type': `${axis} var(${STRICTNESS})` })),
    each('snap-', 'mandatory proximity', (strictness) => ({ [STRICTNESS]: strictness })),
  ],
  scrollSnapAlign: [keywords('snap-', 'scroll-snap-align', 'start end center', { 'align-none': 'none' })],
  scrollSnapStop: [keywords('snap-', 'scroll-snap-stop', 'normal always')],
  scrollBehavior: [keywords('scroll-', 'scroll-behavior', 'auto smooth')],
  appearance: [keywords('appearance-', 'appearance', 'none auto')],
  caretColor: [colored('caretColor', { caret: 'caret-color' })],
  accentColor: [colored('accentColor', { accent: 'accent-color' })],
  forcedColorAdjust: [keywords('forced-color-adjust-', 'forced-color-adjust', 'auto none')],
}
