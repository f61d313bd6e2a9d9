import { NAMED_COLORS } from './named-colors'

/** A theme may give a colour as a function of its opacity. */
export type ColorFunction = (alpha: { opacityValue?: string | number; opacityVariable?: string }) => string

interface Color {
  space: string
  channels: string[]
  alpha?: string
}

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i
const NUMBER = String.raw`(?:\d+|\d*\.\d+)%?`
const VARIABLE = String.raw`var\(--[^ )]*?(?:,(?:[^ )]*?|var\(--[^ )]*?\)))?\)`
const CHANNEL = `(${NUMBER}|${VARIABLE})`
const HUE = `(${NUMBER}(?:deg|rad|grad|turn)?|${VARIABLE})`
const REST = String.raw`(?:(?:\s*,\s*|\s+)${CHANNEL})?`.repeat(2) + String.raw`(?:\s*[,/]\s*${CHANNEL})?\s*\)$`
const RGB = new RegExp(String.raw`^(rgba?)\(\s*${CHANNEL}${REST}`)
const HSL = new RegExp(String.raw`^(hsla?)\(\s*${HUE}${REST}`)
/** Far above any real colour. It bounds the patterns' backtracking. */
const LONGEST_COLOR = 300

/** Reads the colours whose alpha can be replaced. One variable may stand for several channels: `hsl(var(--x))`. */
export function parseColor(value: unknown): Color | undefined {
  if (typeof value !== 'string' || value.length > LONGEST_COLOR) return undefined
  const text = value.trim()
  if (text === 'transparent') return { space: 'rgb', channels: ['0', '0', '0'], alpha: '0' }
  const digits = HEX.test(text) ? text.slice(1) : NAMED_COLORS.get(text)
  if (digits) return parseHex(digits)

  const [, space, ...parts] = RGB.exec(text) ?? HSL.exec(text) ?? []
  if (!space) return undefined
  const channels = parts.slice(0, 3).filter(Boolean)
  if (channels.length === 2 && channels[0].startsWith('var('))
    return { space, channels: [channels[0]], alpha: channels[1] }
  const isComplete = channels.length === 3 || channels.some((channel) => channel.startsWith('var('))
  return isComplete ? { space, channels, alpha: parts[3] } : undefined
}

function parseHex(digits: string): Color {
  const pairs = digits.length > 4 ? digits.match(/../g)! : Array.from(digits, (digit) => digit + digit)
  const [red, green, blue, alpha] = pairs.map((pair) => parseInt(pair, 16))
  return {
    space: 'rgb',
    channels: [red, green, blue].map(String),
    alpha: alpha === undefined ? undefined : String(alpha / 255),
  }
}

export function printColor({ space, channels }: Color, alpha: string | number): string {
  return space.endsWith('a')
    ? `${space}(${channels.join(', ')}, ${alpha})`
    : `${space}(${channels.join(' ')} / ${alpha})`
}

export function isColor(text: string): boolean {
  return parseColor(text) !== undefined
}

/** Turns `rgb(var(--x) / <alpha-value>)` into a function, and leaves other values as they are. */
export function withAlphaPlaceholder(value: unknown): unknown {
  if (typeof value !== 'string' || !value.includes('<alpha-value>')) return value
  const color: ColorFunction = ({ opacityValue = 1 }) => value.replaceAll('<alpha-value>', String(opacityValue))
  return color
}

/** The value itself, or what a function gives when no opacity is asked for. */
export function plainValue(value: unknown): unknown {
  return typeof value === 'function' ? value({}) : value
}

/** The colour with another alpha, or nothing if its alpha cannot be set. */
export function withAlpha(value: unknown, alpha: string | number): string | undefined {
  if (typeof value === 'function') return (value as ColorFunction)({ opacityValue: alpha })
  const color = parseColor(value)
  return color && printColor(color, alpha)
}

/** Declarations that read an opaque colour's alpha from `variable`, which `bg-opacity-50` and its like then set. */
export function withOpacityVariable(
  value: unknown,
  properties: readonly string[],
  variable: string,
): Record<string, unknown> {
  const opacityValue = `var(${variable}, 1)`
  const color = parseColor(value)
  let adjustable: string | undefined
  if (typeof value === 'function') adjustable = (value as ColorFunction)({ opacityVariable: variable, opacityValue })
  else if (color?.channels.length === 3 && color.alpha === undefined) adjustable = printColor(color, opacityValue)

  const styles: Record<string, unknown> = adjustable === undefined ? {} : { [variable]: '1' }
  for (const property of properties) styles[property] = adjustable ?? value
  return styles
}
