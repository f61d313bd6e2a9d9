import { NAMED_COLORS } from '../../../core/config/tailwind3/named-colors'
import { linearSrgbOf, times, withGamma } from '../../../core/css/oklab'
import { spell } from './lightning'
import { isSign, keywordOf, type Token, tokenize } from './tokens'

const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark)$/
export const DEGREES: Record<string, number | undefined> = { deg: 1, turn: 360, grad: 0.9, rad: 180 / Math.PI }

export function isColor(token: Token): boolean {
  if (token.kind === 'call') return COLOR_FUNCTION.test(token.name)
  return keywordOf(token) === 'currentcolor' || normalColor(token, String) !== undefined
}

/**
 * One spelling for each colour. Those of sRGB's old notations stay apart from the others, since a gradient between
 * them takes another path. `normal` spells an alpha that is no number.
 */
export function normalColor(token: Token, normal: (alpha: Token) => string): string | undefined {
  if (token.kind === 'hash') return fromHex(token.text)
  if (token.kind === 'word')
    return fromHex(keywordOf(token) === 'transparent' ? '0000' : NAMED_COLORS.get(keywordOf(token)))
  if (token.kind !== 'call' || !COLOR_FUNCTION.test(token.name)) return undefined
  return fromChannels(token.name, token.tokens, normal) ?? fromComputed(token.source, normal)
}

function fromHex(digits = ''): string | undefined {
  if (!/^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(digits)) return undefined
  const full = digits.length > 4 ? digits : digits.replace(/./g, '$&$&')
  return `#${full.toLowerCase().padEnd(8, 'f')}`
}

/** A mix or a relative colour with no variable in it has one result. */
function fromComputed(source: string, normal: (alpha: Token) => string): string | undefined {
  if (/var\(|currentcolor|light-dark/i.test(source)) return undefined
  const [result] = tokenize(spell('a{color:', source, '}')?.replace(/\bnone\b/g, '0') ?? '')
  if (!result) return undefined
  return result.kind === 'call' ? fromChannels(result.name, result.tokens, normal) : normalColor(result, normal)
}

function fromChannels(name: string, tokens: Token[], normal: (alpha: Token) => string): string | undefined {
  const shape = tokens.map((token) => (token.kind === 'sign' ? token.text : 'n')).join('')
  const isOld = /^(?:rgb|hsl)/.test(name)
  if (!/^nnn(?:\/n)?$/.test(shape) && !(isOld && /^n,n,n(?:,n)?$/.test(shape))) return undefined
  const [first, second, third, alpha] = tokens.filter((token) => !isSign(token, ',') && !isSign(token, '/'))
  if (first.kind !== 'number' || second.kind !== 'number' || third.kind !== 'number') return undefined
  // With commas, a browser refuses `rgb(1, 2%, 3)` and `hsl(1, 2, 3)`.
  const units = name.startsWith('rgb') ? first.unit : '%'
  if (shape.includes(',') && (second.unit !== units || third.unit !== units)) return undefined

  type Channel = typeof first
  const scaled = ({ amount, unit }: Channel, full: number): number => (unit === '%' ? (amount * full) / 100 : amount)
  const angle = ({ amount, unit }: Channel): number => amount * (DEGREES[unit] ?? 1)
  const polar = (chroma: number): [number, number] => {
    const radians = (angle(third) * Math.PI) / 180
    return [chroma * Math.cos(radians), chroma * Math.sin(radians)]
  }
  const opacity = !alpha ? 1 : alpha.kind === 'number' ? clamp(scaled(alpha, 1), 1) : normal(alpha)
  if (isOld) {
    const rgb = name.startsWith('rgb')
      ? [first, second, third].map((channel) => scaled(channel, 255))
      : hslToRgb(angle(first), clamp(second.amount / 100, 1), clamp(third.amount / 100, 1))
    const hex = rgb.map(toByte).join('')
    return typeof opacity === 'number' ? `#${hex}${toByte(opacity * 255)}` : `rgb( #${hex} / ${opacity} )`
  }
  let oklab: number[]
  if (name === 'oklab') oklab = [scaled(first, 1), scaled(second, 0.4), scaled(third, 0.4)]
  else if (name === 'oklch') oklab = [scaled(first, 1), ...polar(scaled(second, 0.4))]
  else if (name === 'lab') oklab = labToOklab([first.amount, scaled(second, 125), scaled(third, 125)])
  else if (name === 'lch') oklab = labToOklab([first.amount, ...polar(scaled(second, 150))])
  else return undefined
  // The unit `~` marks a channel that tools convert with less precision than other numbers.
  return `oklab( ${oklab.map((channel) => `${channel.toFixed(6)}~`).join(' ')} / ${typeof opacity === 'number' ? `#${toByte(opacity * 255)}` : opacity} )`
}

/** Rewrites the colours of a normal value that sRGB has. */
export function withHexColors(normal: string): string {
  return normal.replace(/oklab\( (\S+)~ (\S+)~ (\S+)~ \/ #(\w\w) \)/g, (color, lightness, a, b, alpha) => {
    const rgb = linearSrgbOf([lightness, a, b].map(Number)).map((linear) => 255 * withGamma(linear))
    return rgb.every((channel) => channel > -0.5 && channel < 255.5) ? `#${rgb.map(toByte).join('')}${alpha}` : color
  })
}

const clamp = (amount: number, most: number): number => Math.min(most, Math.max(0, amount))

/** A half rounds up, also where the product of floats falls just short of it. */
const toByte = (amount: number): string =>
  Math.round(clamp(amount, 255) + 1e-6)
    .toString(16)
    .padStart(2, '0')

function hslToRgb(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness)
  return [0, 8, 4].map((offset) => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12
    return 255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)))
  })
}

// The matrices are those that define the colour spaces.
const D50_WHITE = [0.3457 / 0.3585, 1, (1 - 0.3457 - 0.3585) / 0.3585]
const D50_TO_D65 = [
  [0.955473421488075, -0.02309845494876471, 0.06325924320057072],
  [-0.0283697093338637, 1.0099953980813041, 0.021041441191917323],
  [0.012314014864481998, -0.020507649298898964, 1.330365926242124],
]
const XYZ_TO_LMS = [
  [0.819022437996703, 0.3619062600528904, -0.1288737815209879],
  [0.0329836539323885, 0.9292868615863434, 0.0361446663506424],
  [0.0481771893596242, 0.2642395317527308, 0.6335478284694309],
]
const LMS_TO_OKLAB = [
  [0.210454268309314, 0.7936177747023054, -0.0040720430116193],
  [1.9779985324311684, -2.42859224204858, 0.450593709617411],
  [0.0259040424655478, 0.7827717124575296, -0.8086757549230774],
]

function labToOklab([lightness, a, b]: number[]): number[] {
  const y = (lightness + 16) / 116
  const xyz = [y + a / 500, y, y - b / 200].map(
    (root, index) => D50_WHITE[index] * (root > 6 / 29 ? root ** 3 : ((116 * root - 16) * 27) / 24389),
  )
  return times(LMS_TO_OKLAB, times(XYZ_TO_LMS, times(D50_TO_D65, xyz)).map(Math.cbrt))
}
