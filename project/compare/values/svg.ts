// An SVG in a `data:` URL, which cssnano sends through SVGO: attributes are sorted, and paths and colours are rewritten.
import { unescape } from 'node:querystring'
import { normalColor } from './colors'
import { tokenize } from './tokens'

const NUMBER = /[+-]?(?:\d*\.\d+|\d+\.?)(?:e[+-]?\d+)?/iy
const ARGUMENTS: Record<string, string> = {
  m: 'xy',
  l: 'xy',
  h: 'x',
  v: 'y',
  c: 'xyxyxy',
  s: 'xyxy',
  q: 'xyxy',
  t: 'xy',
  a: 'nnnffxy',
  z: '',
}
/** Attributes that draw nothing in an image. */
const IDLE = /^(?:version|xmlns:\w+|aria-\w+|data-[\w-]+|role|focusable|xml:space)$/

/** Nothing, for a URL of another kind. */
export function normalSvg(url: string): string | undefined {
  const [, type, data] = /^data:image\/svg\+xml([^,]*),([^]*)$/i.exec(url) ?? []
  // A `#` that is not escaped ends the image.
  if (data === undefined || data.includes('#')) return undefined
  const svg = type.includes('base64') ? Buffer.from(data, 'base64').toString() : unescape(data)
  return svg
    .replace(/<\?xml[^>]*>|<!--[^]*?-->/g, '')
    .replace(/<([\w:-]+)((?:\s+[\w:-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>/g, (_, tag, attributes: string, end) => {
      const pairs = [...attributes.matchAll(/([\w:-]+)\s*=\s*(["'])([^]*?)\2/g)]
        .filter(([, name]) => !IDLE.test(name))
        .map(([, name, , value]) => `${name}= ${normalAttribute(name, value)}`)
      return `<${tag} ${pairs.sort().join(' ; ')} >${end && `</${tag}>`}`
    })
    .replace(/>\s+</g, '><')
    .trim()
}

function normalAttribute(name: string, value: string): string {
  if (name === 'd') return normalPath(value) ?? value
  const tokens = tokenize(value)
  const color =
    /^(?:fill|stroke|(?:stop-)?color)$/.test(name) &&
    tokens.length === 1 &&
    normalColor(tokens[0], ({ source }) => source)
  return (
    color ||
    value
      .trim()
      .replace(/^([\d.]+)px$/, '$1')
      .replace(/\s+/g, ' ')
  )
}

/** With absolute coordinates, and each line as `l`. The unit `≈` marks a number that SVGO rounds to three places. */
function normalPath(path: string): string | undefined {
  const words: string[] = []
  const point = { x: 0, y: 0 }
  let start = { ...point }
  let control = { ...point }
  for (const [, letter, text] of path.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    let command = letter.toLowerCase()
    if (!(command in ARGUMENTS)) return undefined
    let rest = text.trim()
    do {
      const from = letter === letter.toLowerCase() ? { ...point } : { x: 0, y: 0 }
      const before = { ...point }
      const numbers: number[] = []
      for (const role of ARGUMENTS[command]) {
        NUMBER.lastIndex = 0
        const written = role === 'f' ? rest[0] : NUMBER.exec(rest)?.[0]
        if (!written) return undefined
        rest = rest.slice(written.length).replace(/^[\s,]+/, '')
        numbers.push(role === 'x' || role === 'y' ? (point[role] = from[role] + Number(written)) : Number(written))
      }
      if (command === 'm') start = { ...point }
      // SVGO leaves out a `z` that draws no line, and a last line that `z` would draw.
      if (command === 'z' && Math.hypot(point.x - start.x, point.y - start.y) < 0.002) break
      if (command === 'z') Object.assign(point, start)
      if (command === 's') numbers.unshift(2 * before.x - control.x, 2 * before.y - control.y)
      control = 'cs'.includes(command) ? { x: numbers[2], y: numbers[3] } : { ...point }
      const isLine = 'lhvz'.includes(command)
      words.push(
        isLine ? 'l' : command.replace('s', 'c'),
        ...(isLine ? [point.x, point.y] : numbers).map((each) => `${each.toFixed(4)}≈`),
      )
      if (command === 'm') command = 'l'
    } while (rest && command !== 'z')
  }
  return words.join(' ')
}
