import { functional, utility } from '../builders/functional'
import { colors } from '../builders/meanings'
import { keywords } from '../builders/static'
import { partsOf } from '../builders/style'

const RESIZE_CURSORS = 'col row n e s w ne nw se sw ew ns nesw nwse'.replace(/\w+/g, '$&-resize')
const touchPart = partsOf('touch-action', ['--tw-pan-x', '--tw-pan-y', '--tw-pinch-zoom'])

export const interactivity = [
  keywords('cursor', 'cursor', 'auto default none pointer wait text move help not-allowed context-menu progress cell'),
  keywords('cursor', 'cursor', 'crosshair vertical-text alias copy no-drop grab grabbing all-scroll zoom-in zoom-out'),
  keywords('cursor', 'cursor', RESIZE_CURSORS),
  utility('cursor', 'cursor', { theme: ['--cursor'] }),
  keywords('pointer-events', 'pointer-events', 'none auto'),
  keywords('select', ['-webkit-user-select', 'user-select'], 'none text all auto'),
  keywords('', 'resize', { resize: 'both', 'resize-none': 'none', 'resize-x': 'horizontal', 'resize-y': 'vertical' }),

  keywords('touch', 'touch-action', 'auto none manipulation'),
  keywords('touch', touchPart('--tw-pan-x'), 'pan-x pan-left pan-right'),
  keywords('touch', touchPart('--tw-pan-y'), 'pan-y pan-up pan-down'),
  keywords('touch', touchPart('--tw-pinch-zoom'), 'pinch-zoom'),

  keywords('appearance', 'appearance', 'none auto'),
  keywords('accent', 'accent-color', 'auto'),
  functional('accent', colors('accent-color', ['--accent-color'])),
  functional('caret', colors('caret-color', ['--caret-color'])),
  keywords('scheme', 'color-scheme', 'normal dark light', {
    'light-dark': 'light dark',
    'only-dark': 'only dark',
    'only-light': 'only light',
  }),
  keywords('forced-color-adjust', 'forced-color-adjust', 'none auto'),
]
