import { screenReaderClasses } from '../../design/screen-reader'
import { composed, type CorePlugins, defaults, each, emptyDefaults, keywords, statics, themed } from './builders'

const negative = true
const BREAKS = 'auto avoid all avoid-page page left right column'
const INLINE_ENDS = { start: 'inline-start', end: 'inline-end' }
const OVERFLOWS = 'auto hidden clip visible scroll'
const CONTAINMENT = ['--tw-contain-size', '--tw-contain-layout', '--tw-contain-paint', '--tw-contain-style']
const contain = composed(CONTAINMENT)
const borderSpacing = { also: { 'border-spacing': 'var(--tw-border-spacing-x) var(--tw-border-spacing-y)' } }

export const layout: CorePlugins = {
  accessibility: [statics(screenReaderClasses('clip', 'rect(0, 0, 0, 0)', 'auto'))],
  visibility: [keywords('', 'visibility', 'visible', { invisible: 'hidden' }, 'collapse')],
  position: [keywords('', 'position', 'static fixed absolute relative sticky')],
  inset: [
    themed('inset', { inset: 'inset' }, { negative }),
    themed('inset', { 'inset-x': 'left right', 'inset-y': 'top bottom' }, { negative }),
    themed(
      'inset',
      {
        start: 'inset-inline-start',
        end: 'inset-inline-end',
        top: 'top',
        right: 'right',
        bottom: 'bottom',
        left: 'left',
      },
      { negative },
    ),
  ],
  isolation: [keywords('', 'isolation', 'isolate', { 'isolation-auto': 'auto' })],
  zIndex: [themed('zIndex', { z: 'z-index' }, { negative })],
  float: [keywords('float-', 'float', INLINE_ENDS, 'right left none')],
  clear: [keywords('clear-', 'clear', INLINE_ENDS, 'left right both none')],
  boxSizing: [keywords('box-', 'box-sizing', { border: 'border-box', content: 'content-box' })],
  display: [
    keywords(
      '',
      'display',
      `block inline-block inline flex inline-flex table inline-table table-caption table-cell table-column
      table-column-group table-footer-group table-header-group table-row-group table-row flow-root grid inline-grid
      contents list-item`,
      { hidden: 'none' },
    ),
  ],

  aspectRatio: [themed('aspectRatio', { aspect: 'aspect-ratio' })],
  size: [themed('size', { size: 'width height' })],
  height: [themed('height', { h: 'height' })],
  maxHeight: [themed('maxHeight', { 'max-h': 'max-height' })],
  minHeight: [themed('minHeight', { 'min-h': 'min-height' })],
  width: [themed('width', { w: 'width' })],
  minWidth: [themed('minWidth', { 'min-w': 'min-width' })],
  maxWidth: [themed('maxWidth', { 'max-w': 'max-width' })],

  tableLayout: [keywords('table-', 'table-layout', 'auto fixed')],
  captionSide: [keywords('caption-', 'caption-side', 'top bottom')],
  borderCollapse: [keywords('border-', 'border-collapse', 'collapse separate')],
  borderSpacing: [
    defaults({ '--tw-border-spacing-x': '0', '--tw-border-spacing-y': '0' }),
    themed(
      'borderSpacing',
      {
        'border-spacing': '--tw-border-spacing-x --tw-border-spacing-y',
        'border-spacing-x': '--tw-border-spacing-x',
        'border-spacing-y': '--tw-border-spacing-y',
      },
      borderSpacing,
    ),
  ],

  columns: [themed('columns', { columns: 'columns' })],
  breakBefore: [keywords('break-before-', 'break-before', BREAKS)],
  breakInside: [keywords('break-inside-', 'break-inside', 'auto avoid avoid-page avoid-column')],
  breakAfter: [keywords('break-after-', 'break-after', BREAKS)],
  boxDecorationBreak: ['decoration-', 'box-decoration-'].map((stem) =>
    each(stem, 'slice clone', (mode) => ({ 'box-decoration-break': mode })),
  ),

  overflow: [
    keywords('overflow-', 'overflow', OVERFLOWS),
    ...OVERFLOWS.split(' ').flatMap((mode) =>
      ['x', 'y'].map((axis) => keywords(`overflow-${axis}-`, `overflow-${axis}`, mode)),
    ),
  ],
  overscrollBehavior: ['', '-y', '-x'].map((axis) =>
    keywords(`overscroll${axis}-`, `overscroll-behavior${axis}`, 'auto contain none'),
  ),
  objectFit: [keywords('object-', 'object-fit', 'contain cover fill none scale-down')],
  objectPosition: [themed('objectPosition', { object: 'object-position' })],
  contain: [
    emptyDefaults(CONTAINMENT),
    keywords('contain-', 'contain', 'none content strict'),
    statics({
      'contain-size': { '--tw-contain-size': 'size', contain },
      'contain-inline-size': { '--tw-contain-size': 'inline-size', contain },
      'contain-layout': { '--tw-contain-layout': 'layout', contain },
      'contain-paint': { '--tw-contain-paint': 'paint', contain },
      'contain-style': { '--tw-contain-style': 'style', contain },
    }),
  ],
}
