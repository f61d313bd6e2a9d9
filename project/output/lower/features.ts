import type { Since } from '../../browsers'

/** What is lowered here, beside what Lightning CSS does. */
export const SINCE = {
  layers: [99, 97, 15.4],
  nesting: [120, 117, 17.2],
  oklch: [111, 113, 15.4],
  colorMix: [111, 113, 16.2],
  property: [85, 128, 16.4],
  gradientSpaces: [111, 127, 16.2],
  mediaRanges: [104, 102, 16.4],
  viewportUnits: [108, 101, 15.4],
  singleTransforms: [104, 72, 14.1],
  scalePercentages: [104, 103, 15.4],
  logicalShorthands: [87, 66, 14.1],
  logicalScrollSides: [69, 68, 15],
  logicalCorners: [89, 66, 15],
  infinity: [99, 114, 16],
  emptyFallbacks: [99, 31, 15.4],
  selectorLists: [88, 84, 14],
} satisfies Record<string, Since>

export type Lacks = (feature: keyof typeof SINCE) => boolean
