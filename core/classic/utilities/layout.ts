import { type CorePlugins, composed, defaults, each, emptyDefaults, shared, statics, themed } from './builders'

const negative = true
const BREAKS = 'auto avoid all avoid-page page left right column'
const CONTAINMENT = ['--tw-contain-size', '--tw-contain-layout', '--tw-contain-paint', '--tw-contain-style']
const contain = composed(CONTAINMENT)
const borderSpacing = { also: { 'border-spacing': 'var(--tw-border-spacing-x) var(--tw-border-spacing-y)' } }

export const layout: CorePlugins = {
  accessibility: [
    statics({
      'sr-only': {
        position: 'absolute',
        width: '1px',
        height: '1px',
        padding: '0',
        margin: '-1px',
        overflow: 'hidden',
        clip: 'rect(0, 0, 0, 0)',
        'white-space': 'nowrap',
        'border-width': '0',
      },
      'not-sr-only': {
        position: 'static',
        width: 'auto',
        height: 'auto',
        padding: '0',
        margin: '0',
        overflow: 'visible',
        clip: 'auto',
        'white-space': 'normal',
      },
    }),
  ],
  visibility: [shared('', 'visible invisible collapse')],
  position: [shared('', 'static fixed absolute relative sticky')],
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
  isolation: [shared('', 'isolate isolation-auto')],
  zIndex: [themed('zIndex', { z: 'z-index' }, { negative })],
  float: [shared('float-', 'start end right left none')],
  clear: [shared('clear-', 'start end left right both none')],
  boxSizing: [shared('box-', 'border content')],
  display: [
    shared(
      '',
      `block inline-block inline flex inline-flex table inline-table table-caption table-cell table-column
      table-column-group table-footer-group table-header-group table-row-group table-row flow-root grid inline-grid
      contents list-item hidden`,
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

  tableLayout: [shared('table-', 'auto fixed')],
  captionSide: [shared('caption-', 'top bottom')],
  borderCollapse: [shared('border-', 'collapse separate')],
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
  breakBefore: [shared('break-before-', BREAKS)],
  breakInside: [shared('break-inside-', 'auto avoid avoid-page avoid-column')],
  breakAfter: [shared('break-after-', BREAKS)],
  boxDecorationBreak: ['decoration-', 'box-decoration-'].map((stem) =>
    each(stem, 'slice clone', (mode) => ({ 'box-decoration-break': mode })),
  ),

  overflow: [
    shared(
      'overflow-',
      'auto hidden clip visible scroll x-auto y-auto x-hidden y-hidden x-clip y-clip x-visible y-visible x-scroll y-scroll',
    ),
  ],
  overscrollBehavior: [shared('overscroll-', 'auto contain none y-auto y-contain y-none x-auto x-contain x-none')],
  objectFit: [shared('object-', 'contain cover fill none scale-down')],
  objectPosition: [themed('objectPosition', { object: 'object-position' })],
  contain: [
    emptyDefaults(CONTAINMENT),
    shared('contain-', 'none content strict'),
    statics({
      'contain-size': { '--tw-contain-size': 'size', contain },
      'contain-inline-size': { '--tw-contain-size': 'inline-size', contain },
      'contain-layout': { '--tw-contain-layout': 'layout', contain },
      'contain-paint': { '--tw-contain-paint': 'paint', contain },
      'contain-style': { '--tw-contain-style': 'style', contain },
    }),
  ],
}
