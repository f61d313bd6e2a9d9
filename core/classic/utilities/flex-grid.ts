import { type CorePlugins, keywords, themed } from './builders'

const negative = true
const FLEX_ENDS = { start: 'flex-start', end: 'flex-end' }
const SPREADS = { between: 'space-between', around: 'space-around', evenly: 'space-evenly' }

export const flexGrid: CorePlugins = {
  order: [themed('order', { order: 'order' }, { negative })],
  flex: [themed('flex', { flex: 'flex' })],
  flexShrink: [themed('flexShrink', { 'flex-shrink': 'flex-shrink' }), themed('flexShrink', { shrink: 'flex-shrink' })],
  flexGrow: [themed('flexGrow', { 'flex-grow': 'flex-grow' }), themed('flexGrow', { grow: 'flex-grow' })],
  flexBasis: [themed('flexBasis', { basis: 'flex-basis' })],
  flexDirection: [
    keywords('flex-', 'flex-direction', 'row row-reverse', { col: 'column', 'col-reverse': 'column-reverse' }),
  ],
  flexWrap: [keywords('flex-', 'flex-wrap', 'wrap wrap-reverse nowrap')],

  gridColumn: [themed('gridColumn', { col: 'grid-column' })],
  gridColumnStart: [themed('gridColumnStart', { 'col-start': 'grid-column-start' }, { negative })],
  gridColumnEnd: [themed('gridColumnEnd', { 'col-end': 'grid-column-end' }, { negative })],
  gridRow: [themed('gridRow', { row: 'grid-row' })],
  gridRowStart: [themed('gridRowStart', { 'row-start': 'grid-row-start' }, { negative })],
  gridRowEnd: [themed('gridRowEnd', { 'row-end': 'grid-row-end' }, { negative })],
  gridAutoColumns: [themed('gridAutoColumns', { 'auto-cols': 'grid-auto-columns' })],
  gridAutoFlow: [
    keywords('grid-flow-', 'grid-auto-flow', 'row', { col: 'column' }, 'dense', {
      'row-dense': 'row dense',
      'col-dense': 'column dense',
    }),
  ],
  gridAutoRows: [themed('gridAutoRows', { 'auto-rows': 'grid-auto-rows' })],
  gridTemplateColumns: [themed('gridTemplateColumns', { 'grid-cols': 'grid-template-columns' })],
  gridTemplateRows: [themed('gridTemplateRows', { 'grid-rows': 'grid-template-rows' })],
  gap: [themed('gap', { gap: 'gap' }), themed('gap', { 'gap-x': 'column-gap', 'gap-y': 'row-gap' })],

  placeContent: [keywords('place-content-', 'place-content', 'center start end', SPREADS, 'baseline stretch')],
  placeItems: [keywords('place-items-', 'place-items', 'start end center baseline stretch')],
  placeSelf: [keywords('place-self-', 'place-self', 'auto start end center stretch')],
  alignContent: [keywords('content-', 'align-content', 'normal center', FLEX_ENDS, SPREADS, 'baseline stretch')],
  alignItems: [keywords('items-', 'align-items', FLEX_ENDS, 'center baseline stretch')],
  alignSelf: [keywords('self-', 'align-self', 'auto', FLEX_ENDS, 'center stretch baseline')],
  justifyContent: [keywords('justify-', 'justify-content', 'normal', FLEX_ENDS, 'center', SPREADS, 'stretch')],
  justifyItems: [keywords('justify-items-', 'justify-items', 'start end center stretch')],
  justifySelf: [keywords('justify-self-', 'justify-self', 'auto start end center stretch')],
}
