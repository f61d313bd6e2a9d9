import type { Theme } from '../../../design/theme'
import { isQuarterStep, isWholeNumber, isWholePercentage } from '../../../candidate/numbers'

/** How a utility reads a bare number, such as the `4` of `z-4`. */
export interface Scale {
  read(text: string, theme: Theme): string | undefined
  /** For a negative class, where there is a shorter way to write it than `calc(… * -1)`. */
  readNegative?(text: string, theme: Theme): string | undefined
  /** The usual values, for the list of known classes. Others work too. */
  steps: readonly (number | string)[]
}

export function range(first: number, last: number, step = 1): number[] {
  const numbers: number[] = []
  for (let number = first; number <= last; number += step) numbers.push(number)
  return numbers
}

/** Whole numbers, followed by `unit`. */
export function integers(steps: Scale['steps'], unit = ''): Scale {
  return { read: (text) => (isWholeNumber(text) ? text + unit : undefined), steps }
}

/** `factor` steps of the theme's `--spacing`, or nothing if it has none. */
export function spacingMultiple(factor: string, theme: Theme): string | undefined {
  const step = theme.use('--spacing')
  if (!step) return undefined
  if (factor === '0' || factor === '-0') return '0px'
  return factor === '1' ? step : `calc(${step} * ${factor})`
}

export const SPACING_SCALE: Scale = {
  read: (text, theme) => (isQuarterStep(text) ? spacingMultiple(text, theme) : undefined),
  readNegative: (text, theme) => (isQuarterStep(text) ? spacingMultiple(`-${text}`, theme) : undefined),
  steps: [...range(0, 4, 0.5), ...range(5, 12), 14, ...range(16, 64, 4), 72, 80, 96],
}

export const OPACITY_SCALE: Scale = {
  read: (text) => (isQuarterStep(text) ? `${text}%` : undefined),
  steps: range(0, 100, 5),
}

/** Written with their sign, as in `from-10%`. */
export const PERCENTAGE_SCALE: Scale = {
  read: (text) => (isWholePercentage(text) ? text : undefined),
  steps: range(0, 100, 5).map((step) => `${step}%`),
}

export const LINE_WIDTH_SCALE = integers([0, 1, 2, 4, 8], 'px')
export const ANGLE_SCALE = integers([0, 1, 2, 3, 6, 12, 45, 90, 180], 'deg')
export const FACTOR_SCALE = integers([0, 50, 75, 90, 95, 100, 105, 110, 125, 150, 200], '%')

/** Only the fractions that are keys of the theme, such as `--spacing-1\/2`. */
export const THEME_FRACTIONS: Scale = { read: () => undefined, steps: [] }

const FRACTIONS = [2, 3, 4, 5, 6, 12].flatMap((whole) => range(1, whole - 1).map((part) => `${part}/${whole}`))

/** Reads `1/2` as a share of 100%, and writes `slash` between its numbers. */
export function shares(slash: string): Scale {
  return {
    read(fraction) {
      const numbers = fraction.split('/')
      return numbers.every(isWholeNumber) ? `calc(${numbers.join(slash)} * 100%)` : undefined
    },
    steps: FRACTIONS,
  }
}
