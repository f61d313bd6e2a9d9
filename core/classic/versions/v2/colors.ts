import { flattenColorPalette } from '../../../config/flatten-palette'
import type { Dictionary } from '../../../config/objects'
import { assign, type Channels, type ColorSpelling, isColorFunction, readChannels } from '../common/colors'

function print({ isHsl, values: [first, second, third] }: Channels, alpha: string | number): string {
  return isHsl ? `hsla(${first}, ${second}%, ${third}%, ${alpha})` : `rgba(${first}, ${second}, ${third}, ${alpha})`
}

export const spelling: ColorSpelling = {
  flatten: flattenColorPalette,
  withAlpha(color, alpha) {
    if (isColorFunction(color)) return color({ opacityValue: alpha })
    const channels = readChannels(color)
    return channels && print(channels, alpha)
  },
  withOpacity(color, properties, variable): Dictionary {
    const opacityValue = `var(${variable})`
    if (isColorFunction(color))
      return { [variable]: '1', ...assign(properties, color({ opacityVariable: variable, opacityValue })) }
    const channels = readChannels(color)
    return channels?.isOpaque
      ? { [variable]: '1', ...assign(properties, print(channels, opacityValue)) }
      : assign(properties, color)
  },
}
