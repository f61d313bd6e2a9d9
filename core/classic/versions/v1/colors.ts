import { type Dictionary, isPlainObject } from '../../../config/objects'
import { assign, type Channels, type ColorSpelling, isColorFunction, readChannels } from '../common/colors'

function toRgb({ isHsl, values }: Channels): number[] {
  if (!isHsl) return values
  const [hue, saturation, lightness] = [values[0], values[1] / 100, values[2] / 100]
  const reach = saturation * Math.min(lightness, 1 - lightness)
  return [0, 8, 4].map((offset) => {
    const angle = (offset + hue / 30) % 12
    return Number((255 * (lightness - reach * Math.max(-1, Math.min(angle - 3, 9 - angle, 1)))).toFixed(10))
  })
}

const print = (channels: Channels, alpha: string | number): string => `rgba(${toRgb(channels).join(', ')}, ${alpha})`

export const spelling: ColorSpelling = {
  // Only one level is flattened.
  flatten: (colors) =>
    Object.fromEntries(
      Object.entries(colors ?? {}).flatMap(([hue, shades]) =>
        isPlainObject(shades) || Array.isArray(shades)
          ? Object.entries(shades).map(([shade, color]) => [shade === 'default' ? hue : `${hue}-${shade}`, color])
          : [[hue, shades]],
      ),
    ),
  withAlpha(color, alpha) {
    if (isColorFunction(color)) return color({ opacityValue: alpha })
    const channels = readChannels(color)
    return channels && print(channels, alpha)
  },
  withOpacity(color, properties, variable): Dictionary {
    if (isColorFunction(color)) return { [variable]: '1', ...assign(properties, color({ opacityVariable: variable })) }
    const channels = readChannels(color)
    if (!channels?.isOpaque) return assign(properties, color)
    // The plain colour is for browsers that have no variables.
    return { [variable]: '1', ...assign(properties, [color, print(channels, `var(${variable})`)]) }
  },
}
