import { toNodes } from '../../config/api/styles'
import { type Dictionary, isPlainObject } from '../../config/objects'
import { readScreens, type Screen } from '../../config/screens'
import type { Step } from './builders'

function paddingStyles(padding: unknown): Dictionary {
  return padding ? { 'padding-right': padding, 'padding-left': padding } : {}
}

/** As wide as the last screen that fits. `paddings` has the names of screens, and `DEFAULT`. */
export function containerStyles(screens: readonly Screen[], isCentered: unknown, paddings: Dictionary): Dictionary[] {
  const starts = screens.flatMap(({ name, ranges }) =>
    ranges.flatMap(({ min }) => (min === undefined ? [] : { name, min })),
  )
  const widths = [...new Set(starts.map(({ min }) => min))].sort((a, b) => parseInt(a) - parseInt(b))
  const centering = isCentered ? { 'margin-right': 'auto', 'margin-left': 'auto' } : {}
  const steps = widths.map((width) => {
    const { name } = starts.find(({ min }) => min === width)!
    return {
      [`@media (min-width: ${width})`]: { '.container': { 'max-width': width, ...paddingStyles(paddings[name]) } },
    }
  })
  return [{ '.container': { width: '100%', ...centering, ...paddingStyles(paddings.DEFAULT) } }, ...steps]
}

/** `defaultKey` names the padding below the first screen. */
export function containerWith(defaultKey: string): Step {
  return ({ definitions, theme }) => {
    const padding: unknown = theme('container.padding')
    const paddings = isPlainObject(padding) ? { ...padding, DEFAULT: padding[defaultKey] } : { DEFAULT: padding }
    const screens = readScreens(theme('container.screens', theme('screens')))
    definitions.addStyles('components', toNodes(containerStyles(screens, theme('container.center'), paddings), true))
  }
}
