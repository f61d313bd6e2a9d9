import { type Dictionary, isPlainObject, toArray } from '../../../config/objects'
import { type ColorFunction, parseColor, plainValue } from '../../../config/tailwind3/color'
import { helper } from '../../../config/tailwind3/inner-helpers'
import { functional, mapValues, type Step } from '../../utilities/builders'

/** How Tailwind 1 or 2 writes a colour. */
export interface ColorSpelling {
  /** Turns a section of the theme into one level of names. */
  flatten(section: Dictionary): Dictionary
  /** The colour with another alpha, or nothing if its alpha cannot be set. */
  withAlpha(color: unknown, alpha: string | number): string | undefined
  /** Declarations that read an opaque colour's alpha from `variable`. */
  withOpacity(color: unknown, properties: readonly string[], variable: string): Dictionary
}

export interface Channels {
  isHsl: boolean
  /** Red, green and blue up to 255, or the hue in degrees and two percentages. */
  values: number[]
  isOpaque: boolean
}

/** These releases read no variable in a colour. */
export function readChannels(value: unknown): Channels | undefined {
  const color = parseColor(value)
  if (!color || color.channels.some((channel) => /var\(|rad|turn/.test(channel))) return undefined
  const isHsl = color.space.startsWith('hsl')
  const values = color.channels.map((channel) =>
    !isHsl && channel.endsWith('%') ? Math.round((parseFloat(channel) * 255) / 100) : parseFloat(channel),
  )
  return { isHsl, values, isOpaque: color.alpha === undefined }
}

export function isColorFunction(value: unknown): value is ColorFunction {
  return typeof value === 'function'
}

export function assign(properties: readonly string[], value: unknown): Dictionary {
  return Object.fromEntries(properties.map((property) => [property, value]))
}

interface ColorOptions {
  /** The core plugin that adjusts the colour's alpha, and the variable through which it does. */
  opacity?: [corePlugin: string, variable: string]
  selector?: string
  /** A key that serves another purpose, and is no class. */
  without?: string
}

/** Each root sets its property to a colour of the section. */
export function colored(
  spelling: ColorSpelling,
  section: string,
  roots: Record<string, string>,
  options: ColorOptions = {},
): Step {
  const { opacity, selector = '&', without } = options
  const values = (colors: Dictionary): Dictionary =>
    Object.fromEntries(
      Object.entries(spelling.flatten(colors)).filter(([name, color]) => name !== without && !isPlainObject(color)),
    )
  return (context) => {
    const isAdjustable = opacity && context.config.corePlugins.includes(opacity[0])
    const build = (property: string) => (color: unknown) => ({
      [selector]: isAdjustable
        ? spelling.withOpacity(color, [property], opacity[1])
        : { [property]: plainValue(color) },
    })
    functional(section, mapValues(roots, build), { types: 'color', values })(context)
  }
}

/** A step for each of `from`, `via` and `to`. A builder gets the colour, and the same with no alpha. */
export function gradientStops(
  spelling: ColorSpelling,
  builders: Record<string, (color: unknown, faded: string) => Dictionary>,
): Step[] {
  return Object.entries(builders).map(([root, stylesOf]) => {
    const build = (color: unknown): Dictionary =>
      stylesOf(plainValue(color), spelling.withAlpha(color, 0) ?? 'rgba(255, 255, 255, 0)')
    return functional('gradientColorStops', { [root]: build }, { types: 'color', values: spelling.flatten })
  })
}

/** The modules in `tailwindcss/lib/util` through which plugins write colours as the release does. */
export function colorHelpers({ flatten, withAlpha, withOpacity }: ColorSpelling): Record<string, () => unknown> {
  const withAlphaVariable = (given: { color: unknown; property: string | string[]; variable: string }): Dictionary =>
    withOpacity(given.color, toArray(given.property), given.variable)
  const withAlphaValue = (color: unknown, alpha: string, fallback?: unknown): unknown =>
    withAlpha(color, alpha) ?? fallback
  return {
    'lib/util/flattenColorPalette': helper(flatten),
    'lib/util/withAlphaVariable': helper(withAlphaVariable, { withAlphaValue }),
  }
}
