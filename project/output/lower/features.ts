import type { Since } from '../../browsers'

/** What is lowered here, beside what Lightning CSS does. */
export const SINCE = {
  layers: [99, 97, 15.4],
  oklch: [111, 113, 15.4],
  colorMix: [111, 113, 16.2],
  property: [85, 128, 16.4],
  gradientSpaces: [111, 127, 16.2],
  mediaRanges: [104, 64, 16.4],
  viewportUnits: [108, 101, 15.4],
  singleTransforms: [104, 72, 14.1],
  scalePercentages: [104, 103, 15.4],
  logicalShorthands: [87, 66, 14.1],
  logicalCorners: [89, 66, 15],
  infinity: [99, 108, 16],
  emptyFallbacks: [99, 31, 15.4],
  selectorLists: [88, 84, 14],
} satisfies Record<string, Since>

export type Lacks = (feature: keyof typeof SINCE) => boolean
