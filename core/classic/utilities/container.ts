import { toNodes } from '../../config/api/styles'
import { type Dictionary, isPlainObject } from '../../config/objects'
import { readScreens } from '../../config/screens'
import type { Step } from './builders'

function paddingStyles(padding: unknown): Dictionary {
  return padding ? { 'padding-right': padding, 'padding-left': padding } : {}
}

/** As wide as the last screen that fits. */
export const container: Step = ({ definitions, theme }) => {
  const padding: unknown = theme('container.padding')
  const paddings = isPlainObject(padding) ? padding : { DEFAULT: padding }
  const starts = readScreens(theme('container.screens', theme('screens'))).flatMap(({ name, ranges }) =>
    ranges.flatMap(({ min }) => (min === undefined ? [] : { name, min })),
  )
  const widths = [...new Set(starts.map(({ min }) => min))].sort((a, b) => parseInt(a) - parseInt(b))
  const centering = theme('container.center') ? { 'margin-right': 'auto', 'margin-left': 'auto' } : {}
  const steps = widths.map((width) => {
    const { name } = starts.find(({ min }) => min === width)!
    return {
      [`@media (min-width: ${width})`]: { '.container': { 'max-width': width, ...paddingStyles(paddings[name]) } },
    }
  })
  const styles = [{ '.container': { width: '100%', ...centering, ...paddingStyles(paddings.DEFAULT) } }, ...steps]
  definitions.addStyles('components', toNodes(styles, true))
}
