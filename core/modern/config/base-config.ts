import type { Theme } from '../../design/theme'
import type { Dictionary } from '../../config/objects'
import type { Config } from '../../config/types'
import { tokensIn, valueOf } from './css-theme'
import { defaultTheme } from './default-theme'
import { variableOf } from './variable-names'

/** These sections start from the stylesheet's variables, so a config's `extend` overrides the default ones. */
export const SECTIONS_FROM_CSS: ReadonlySet<string> = new Set(
  'animation aspectRatio borderRadius boxShadow colors fontSize letterSpacing lineHeight screens'.split(' '),
)

/** What lies under every config of a modern stylesheet: the JavaScript default theme, with the `@theme` variables. */
export function baseConfig(theme: Theme): Config {
  const fromCss = (section: string) => (): Dictionary =>
    Object.fromEntries(Array.from(tokensIn(theme, variableOf([section])!), ([name, token]) => [name, valueOf(token)]))
  const defaultFromCss = (section: string) => (): Dictionary => ({
    DEFAULT: theme.get(variableOf([section, 'DEFAULT'])!),
  })
  const { colors, ...sections } = Object.fromEntries(Array.from(SECTIONS_FROM_CSS, (name) => [name, fromCss(name)]))
  const extend = {
    ...sections,
    transitionDuration: defaultFromCss('transitionDuration'),
    transitionTimingFunction: defaultFromCss('transitionTimingFunction'),
  }
  return { theme: { ...defaultTheme, colors, extend } }
}
