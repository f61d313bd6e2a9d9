// With no stylesheet there is no design system to ask, so these are shapes that only utilities have.
const UTILITY_SHAPES = [
  /^(?:sm|md|lg|xl|2xl|hover|focus|dark):[a-z-]/,
  /^[a-z-]+-\[.+\]$/,
  /^(?:bg|text|border|ring|from|to|fill)-(?:[a-z]+-(?:50|[1-9]00|950)|white|black)$/,
  /^-?(?:[mp][xytrbl]?|gap|space-[xy]|[wh]|size|z|grid-cols)-(?:[\d./]+|auto|full|screen)$/,
  /^(?:flex|flex-col|inline-flex|(?:items|justify)-(?:start|center|end|between))$/,
  /^(?:(?:text|rounded|shadow)-(?:xs|sm|md|lg|\d?xl)|font-(?:medium|semibold|bold))$/,
]

export function looksLikeUtility(name: string): boolean {
  return UTILITY_SHAPES.some((shape) => shape.test(name))
}
