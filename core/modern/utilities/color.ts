import type { Modifier } from '../../candidate/types'
import type { Theme } from '../../design/theme'
import { isQuarterStep } from '../../candidate/numbers'

/** The modifiers that an editor offers for a colour. */
export const OPACITIES = Array.from({ length: 21 }, (_, step) => String(step * 5))

/** `0.5` gives `50%`. What is not a plain number stays as it is. */
export function alphaAsPercentage(alpha: string): string {
  const number = Number(alpha)
  return Number.isNaN(number) ? alpha : `${number * 100}%`
}

/** `color` at the opacity `alpha`, which is a number from 0 to 1, a percentage or an expression. */
export function withAlpha(color: string, alpha: string): string {
  const share = alphaAsPercentage(alpha)
  return share === '100%' ? color : `color-mix(in oklab, ${color} ${share}, transparent)`
}

/** `color` under a class's modifier (`/50`, `/[0.5]`, or a key of `--opacity`), or nothing if that is no opacity. */
export function applyOpacityModifier(color: string, modifier: Modifier | undefined, theme: Theme): string | undefined {
  if (!modifier) return color
  if (modifier.kind === 'arbitrary') return withAlpha(color, modifier.text)
  const themed = theme.resolve(modifier.text, ['--opacity'])
  if (themed) return withAlpha(color, themed)
  return isQuarterStep(modifier.text) ? withAlpha(color, `${modifier.text}%`) : undefined
}
