import { decodeArbitrary } from '../../candidate/arbitrary'
import { darkFormats } from '../../config/dark-mode'
import { toArray } from '../../config/objects'
import type { ResolvedConfig } from '../../config/resolve'
import type { MatchedVariant } from '../../config/types'
import { type Diagnostic, error } from '../../diagnostics/diagnostic'
import { queryOf, readScreens } from '../../config/screens'
import { prefixFormat } from './formats'
import type { Variants } from './registry'

function supportsQuery(value: unknown): string {
  const check = decodeArbitrary(String(value))
  if (/^[\w-]*\s*\(/.test(check))
    return `@supports ${check
      .replace(/(?<![\w-])(and|or|not)(?![\w-])/g, ' $1 ')
      .replace(/ +/g, ' ')
      .trim()}`
  return `@supports (${check.includes(':') ? check : `${check}: var(--tw)`})`
}

const unitOf = (width: string): string => /\D*$/.exec(width)![0]
const byWidth = (a: MatchedVariant<unknown>, b: MatchedVariant<unknown>): number =>
  parseFloat(String(a.value)) - parseFloat(String(b.value)) || 0

/** Screens sort by width, among `min-[…]`, only if all are plain widths of one unit. Otherwise they stay as written. */
function addWidthVariants(variants: Variants, screens: unknown): void {
  const list = readScreens(screens)
  const widths = Object.fromEntries(list.map(({ name, ranges }) => [name, String(ranges[0]?.min)]))
  const arePlain = Object.values(screens ?? {}).every((screen) => typeof screen === 'string')
  const units = new Set(Object.values(widths).map(unitOf))
  const limit = (side: string, value: unknown): string => {
    const width = decodeArbitrary(String(value))
    if (arePlain && new Set([...units, unitOf(width)]).size === 1) return `@media (${side}-width: ${width})`
    const fix = `Write \`[@media(${side}-width:${value})]:\`.`
    throw error('unsortable-screen', `\`${side}-*\` needs screens that are all plain widths, in its own unit. ${fix}`)
  }
  // A named screen is an object, which tells it from an arbitrary width.
  const named = Object.fromEntries(Object.entries(widths).map(([name, width]) => [name, { toString: () => width }]))
  variants.addMatcher({
    name: 'max',
    values: named,
    sort: (a, b) => byWidth(b, a),
    formats(value) {
      const query = limit('max', value)
      return [typeof value === 'string' ? query : `@media not all and (min-width: ${value})`]
    },
  })
  if (arePlain && units.size === 1)
    variants.addMatcher({
      name: '',
      values: widths,
      sort: byWidth,
      formats: (width) => [`@media (min-width: ${width})`],
    })
  else for (const screen of list) variants.add(screen.name, `@media ${queryOf(screen, 'prefixes')}`)
  variants.addMatcher({ name: 'min', values: {}, sort: byWidth, formats: (value) => [limit('min', value)] })
}

/**
 * The variants that speak of the browser, the screen and the page. They follow those of plugins.
 * With `keepsDark`, a plugin's `dark` stays.
 */
export function addConditionVariants(
  variants: Variants,
  config: ResolvedConfig,
  warnings: Diagnostic[],
  { keepsDark = false } = {},
): void {
  const media = (name: string, query: string): void => variants.add(name, `@media ${query}`)
  const [darkMode = 'media'] = toArray<unknown>(config.darkMode)
  const addDark = (): void => {
    if (keepsDark) return
    const formats = darkFormats(config.darkMode, warnings)
    if (formats?.length) variants.add('dark', ...formats.map((format) => prefixFormat(format, config.prefix)))
    else if (darkMode === 'media' || darkMode === false) media('dark', '(prefers-color-scheme: dark)')
  }
  const darkIsEarly = darkMode === 'class'

  variants.addMatcher({
    name: 'supports',
    values: config.theme.supports ?? {},
    formats: (value) => [supportsQuery(value)],
  })
  media('motion-safe', '(prefers-reduced-motion: no-preference)')
  media('motion-reduce', '(prefers-reduced-motion: reduce)')
  for (const level of ['more', 'less']) media(`contrast-${level}`, `(prefers-contrast: ${level})`)
  if (darkIsEarly) addDark()
  addWidthVariants(variants, config.theme.screens)
  for (const name of ['portrait', 'landscape']) media(name, `(orientation: ${name})`)
  for (const name of ['ltr', 'rtl']) variants.add(name, `&:where([dir="${name}"], [dir="${name}"] *)`)
  if (!darkIsEarly) addDark()
  media('forced-colors', '(forced-colors: active)')
  media('print', 'print')
}
