import { alignment } from './families/alignment'
import { backgrounds } from './families/backgrounds'
import { borders } from './families/borders'
import { container } from './families/container'
import { filters } from './families/filters'
import { flex } from './families/flex'
import { fonts } from './families/fonts'
import { gradients } from './families/gradients'
import { graphics } from './families/graphics'
import { grid } from './families/grid'
import { interactivity } from './families/interactivity'
import { layout } from './families/layout'
import { maskGradients } from './families/mask-gradients'
import { masks } from './families/masks'
import { outline } from './families/outline'
import { position } from './families/position'
import { radius } from './families/radius'
import { scrolling } from './families/scrolling'
import { shadows } from './families/shadows'
import { sizing } from './families/sizing'
import { boxSpacing } from './families/spacing'
import { tables } from './families/tables'
import { text } from './families/text'
import { transforms } from './families/transforms'
import { transitions } from './families/transitions'
import type { Utility } from './registry'

/** Their order here means nothing: rules sort by what they declare. */
const FAMILIES: Utility[][][] = [
  alignment,
  backgrounds,
  borders,
  container,
  filters,
  flex,
  fonts,
  gradients,
  graphics,
  grid,
  interactivity,
  layout,
  maskGradients,
  masks,
  outline,
  position,
  radius,
  scrolling,
  shadows,
  sizing,
  boxSpacing,
  tables,
  text,
  transforms,
  transitions,
]

/** The utilities of the modern dialect. `concat` is several times as fast as `flat`. */
export const builtInUtilities: readonly Utility[] = ([] as Utility[]).concat(...FAMILIES.flat())
