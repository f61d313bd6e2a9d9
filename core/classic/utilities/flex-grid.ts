import { type CorePlugins, each, shared, themed } from './builders'

const negative = true

export const flexGrid: CorePlugins = {
  order: [themed('order', { order: 'order' }, { negative })],
  flex: [themed('flex', { flex: 'flex' })],
  flexShrink: [themed('flexShrink', { 'flex-shrink': 'flex-shrink' }), themed('flexShrink', { shrink: 'flex-shrink' })],
  flexGrow: [themed('flexGrow', { 'flex-grow': 'flex-grow' }), themed('flexGrow', { grow: 'flex-grow' })],
  flexBasis: [themed('flexBasis', { basis: 'flex-basis' })],
  flexDirection: [shared('flex-', 'row row-reverse col col-reverse')],
  flexWrap: [shared('flex-', 'wrap wrap-reverse nowrap')],

  gridColumn: [themed('gridColumn', { col: 'grid-column' })],
  gridColumnStart: [themed('gridColumnStart', { 'col-start': 'grid-column-start' }, { negative })],
  gridColumnEnd: [themed('gridColumnEnd', { 'col-end': 'grid-column-end' }, { negative })],
  gridRow: [themed('gridRow', { row: 'grid-row' })],
  gridRowStart: [themed('gridRowStart', { 'row-start': 'grid-row-start' }, { negative })],
  gridRowEnd: [themed('gridRowEnd', { 'row-end': 'grid-row-end' }, { negative })],
  gridAutoColumns: [themed('gridAutoColumns', { 'auto-cols': 'grid-auto-columns' })],
  gridAutoFlow: [shared('grid-flow-', 'row col dense row-dense col-dense')],
  gridAutoRows: [themed('gridAutoRows', { 'auto-rows': 'grid-auto-rows' })],
  gridTemplateColumns: [themed('gridTemplateColumns', { 'grid-cols': 'grid-template-columns' })],
  gridTemplateRows: [themed('gridTemplateRows', { 'grid-rows': 'grid-template-rows' })],
  gap: [themed('gap', { gap: 'gap' }), themed('gap', { 'gap-x': 'column-gap', 'gap-y': 'row-gap' })],

  placeContent: [shared('place-content-', 'center start end between around evenly baseline stretch')],
  placeItems: [shared('place-items-', 'start end center baseline stretch')],
  placeSelf: [shared('place-self-', 'auto start end center stretch')],
  alignContent: [shared('content-', 'normal center start end between around evenly baseline stretch')],
  alignItems: [shared('items-', 'start end center baseline stretch')],
  alignSelf: [shared('self-', 'auto start end center stretch baseline')],
  justifyContent: [shared('justify-', 'normal start end center between around evenly stretch')],
  justifyItems: [shared('justify-items-', 'start end center stretch')],
  justifySelf: [each('justify-self-', 'auto start end center stretch', (place) => ({ 'justify-self': place }))],
}
