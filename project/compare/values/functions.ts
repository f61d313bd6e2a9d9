// Functions and lists that minifiers write in a shorter way. These work on normal values.

const EASINGS = new Map([
  ['cubic-bezier( 0.25 , 0.1 , 0.25 , 1 )', 'ease'],
  ['cubic-bezier( 0 , 0 , 1 , 1 )', 'linear'],
  ['cubic-bezier( 0.42 , 0 , 1 , 1 )', 'ease-in'],
  ['cubic-bezier( 0 , 0 , 0.58 , 1 )', 'ease-out'],
  ['cubic-bezier( 0.42 , 0 , 0.58 , 1 )', 'ease-in-out'],
])
const DIRECTIONS = new Map([
  ['to top', '0'],
  ['to right', '90deg'],
  ['to bottom', '180deg'],
  ['to left', '270deg'],
])
/** A colour, and one or two positions that are plain numbers. */
const STOP = /^(#\w+|currentcolor|\w+\( .* \))((?: -?[\d.]+[a-z%]*){1,2})$/

export function normalFunction(name: string, parts: string[]): string {
  const [first, second, third] = parts
  if (name === 'clamp' && parts.length === 3)
    return normalFunction('max', [first, normalFunction('min', [second, third])])
  if (/^(?:translate|skew)x$/.test(name) && parts.length === 1) return normalFunction(name.slice(0, -1), parts)
  if (name === 'steps' && /^(?:jump-)?end$/.test(second)) return normalFunction(name, [first])
  const text = `${name}( ${(/^(?:repeating-)?\w+-gradient$/.test(name) ? normalStops(name, parts) : parts).join(' , ')} )`
  return EASINGS.get(text) ?? text
}

/** A stop cannot lie before an earlier one, so cssnano writes `0` for one that lies on it. */
function normalStops(name: string, parts: string[]): string[] {
  let furthest: string | undefined
  const unitOf = (position: string): string => position.replace(/^-?[\d.]+/, '')
  const moved = (position: string): string => {
    const isComparable = furthest !== undefined && (position === '0' || unitOf(position) === unitOf(furthest))
    return (furthest = isComparable && parseFloat(position) <= parseFloat(furthest!) ? furthest! : position)
  }
  const stops = parts.map((part, index) => {
    const [, color, positions] = STOP.exec(part) ?? []
    if (!color) return DIRECTIONS.get(part) ?? part
    const places = positions.trim().split(' ').map(moved).join(' ')
    const isFirst = index === 0 || (index === 1 && /^(?:to |in |-?[\d.]|circle|ellipse|at |from )/.test(parts[0]))
    return (isFirst && places === '0') || (index === parts.length - 1 && places === '100%' && furthest === '100%')
      ? color
      : `${color} ${places}`
  })
  return name.endsWith('linear-gradient') && stops[0] === '180deg' ? stops.slice(1) : stops
}

/** Whether an item of `transition` or `will-change` only repeats another for older browsers, as `-webkit-filter` does. */
export function isPrefixedTwin(item: string, items: readonly string[]): boolean {
  return /^-(?:ms|o)-/.test(item) || (/^-\w+-/.test(item) && items.includes(item.replace(/^-\w+-/, '')))
}
