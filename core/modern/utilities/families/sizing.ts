import { functional, SHARES, spacing } from '../builders/functional'
import { OTHER, type Meaning } from '../builders/meanings'
import { type Keywords, keywords } from '../builders/static'
import { declarations, type Style } from '../builders/style'
import type { Utility } from '../registry'

const CONTENT = { full: '100%', min: 'min-content', max: 'max-content', fit: 'fit-content' }
const VIEWPORT_WIDTHS = { svw: '100svw', lvw: '100lvw', dvw: '100dvw' }
const VIEWPORT_HEIGHTS = { svh: '100svh', lvh: '100lvh', dvh: '100dvh' }
const WIDTHS = { ...VIEWPORT_WIDTHS, screen: '100vw' }
const HEIGHTS = { ...VIEWPORT_HEIGHTS, screen: '100vh', lh: '1lh' }

function size(root: string, style: Style, namespaces: string[], ...lists: Keywords[]): Utility[] {
  return [
    ...keywords(root, style, root.startsWith('max-') ? 'none' : 'auto', CONTENT, ...lists),
    ...spacing(root, style, namespaces, { fractions: SHARES }),
  ]
}

/** `max-w-screen-md`, from version 3. It takes no arbitrary value, and ignores a modifier. */
const screenWidth: Meaning = {
  types: [OTHER],
  compile({ value }, theme) {
    const width = value?.kind === 'named' && theme.resolve(value.text, ['--breakpoint'])
    return width ? declarations({ 'max-width': width }) : undefined
  },
  names: (theme) => theme.namesIn(['--breakpoint']),
}

export const sizing = [
  size('size', ['width', 'height'], ['--size', '--spacing'], VIEWPORT_WIDTHS, VIEWPORT_HEIGHTS),
  size('w', 'width', ['--width', '--spacing', '--container'], WIDTHS, VIEWPORT_HEIGHTS),
  size('min-w', 'min-width', ['--min-width', '--spacing', '--container'], WIDTHS, VIEWPORT_HEIGHTS),
  size('max-w', 'max-width', ['--max-width', '--spacing', '--container'], WIDTHS, VIEWPORT_HEIGHTS),
  size('h', 'height', ['--height', '--spacing'], HEIGHTS, VIEWPORT_WIDTHS),
  size('min-h', 'min-height', ['--min-height', '--height', '--spacing'], HEIGHTS, VIEWPORT_WIDTHS),
  size('max-h', 'max-height', ['--max-height', '--height', '--spacing'], HEIGHTS, VIEWPORT_WIDTHS),
  ...['', 'min-', 'max-'].flatMap((bound) => [
    size(`${bound}inline`, `${bound}inline-size`, ['--spacing', '--container'], WIDTHS),
    size(`${bound}block`, `${bound}block-size`, ['--spacing'], HEIGHTS),
  ]),
  functional('max-w-screen', screenWidth),
  keywords('field-sizing', 'field-sizing', 'content fixed'),
]
