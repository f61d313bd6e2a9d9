import { keywords } from '../builders/static'

const CENTER = { center: 'center', 'center-safe': 'safe center', stretch: 'stretch' }
const EDGES = { ...CENTER, start: 'start', end: 'end', 'end-safe': 'safe end' }
const FLEX_EDGES = { ...CENTER, start: 'flex-start', end: 'flex-end', 'end-safe': 'safe flex-end' }
const DISTRIBUTED = { between: 'space-between', around: 'space-around', evenly: 'space-evenly' }
const BASELINES = { baseline: 'baseline', 'baseline-last': 'last baseline' }

export const alignment = [
  keywords('place-content', 'place-content', EDGES, DISTRIBUTED, 'baseline'),
  keywords('place-items', 'place-items', EDGES, 'baseline'),
  keywords('place-self', 'place-self', EDGES, 'auto'),
  keywords('content', 'align-content', FLEX_EDGES, DISTRIBUTED, 'normal baseline'),
  keywords('items', 'align-items', FLEX_EDGES, BASELINES),
  keywords('self', 'align-self', FLEX_EDGES, BASELINES, 'auto'),
  keywords('justify', 'justify-content', FLEX_EDGES, DISTRIBUTED, 'normal baseline'),
  keywords('justify-items', 'justify-items', EDGES, 'normal'),
  keywords('justify-self', 'justify-self', FLEX_EDGES, 'auto'),
]
