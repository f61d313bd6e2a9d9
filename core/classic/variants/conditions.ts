import { decodeArbitrary } from '../../candidate/arbitrary'
import { toArray } from '../../config/objects'
import type { ResolvedConfig } from '../../config/resolve'
import type { MatchedVariant } from '../../config/types'
import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic'
import { queryOf, readScreens } from '../screens'
import { prefixFormat } from './formats'
import type { Variants } from './registry'

function supportsQuery(value: unknown): string {
  const check = decodeArbitrary(String(value))
  if (/^\w*\s*\(/.test(check))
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
function addScreens(variants: Variants, screens: unknown): void {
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
  else for (const screen of list) variants.add(screen.name, `@media ${queryOf(screen)}`)
  variants.addMatcher({ name: 'min', values: {}, sort: byWidth, formats: (value) => [limit('min', value)] })
}

function darkFormats({ darkMode = 'media' }: ResolvedConfig, warnings: Diagnostic[]): readonly string[] {
  const [mode, selector = '.dark'] = toArray<string | false | readonly string[] | undefined>(darkMode)
  if (mode === 'class') return [`&:is(${selector} *)`]
  if (mode === 'selector') return [`&:where(${selector}, ${selector} *)`]
  if (mode === 'media' || mode === false) return ['@media (prefers-color-scheme: dark)']
  if (mode !== 'variant') return []
  const formats =
    typeof selector === 'function' ? [(selector as () => string | string[])()].flat() : toArray(selector as string)
  if (formats.every((format) => /^\s*@|&/.test(format))) return formats
  const message =
    "`darkMode: 'variant'` needs selectors with `&`, as in `['variant', '.night &']`, so `dark:` gives no CSS."
  warnings.push(warning('invalid-dark-mode', message))
  return []
}

/** The variants that speak of the browser, the screen and the page. They follow those of plugins. */
export function addConditionVariants(variants: Variants, config: ResolvedConfig, warnings: Diagnostic[]): void {
  const media = (name: string, query: string): void => variants.add(name, `@media ${query}`)
  const addDark = (): void => {
    const formats = darkFormats(config, warnings).map((format) => prefixFormat(format, config.prefix))
    if (formats.length > 0) variants.add('dark', ...formats)
  }
  const darkIsEarly = toArray<unknown>(config.darkMode)[0] === 'class'

  variants.addMatcher({
    name: 'supports',
    values: config.theme.supports ?? {},
    formats: (value) => [supportsQuery(value)],
  })
  media('motion-safe', '(prefers-reduced-motion: no-preference)')
  media('motion-reduce', '(prefers-reduced-motion: reduce)')
  for (const level of ['more', 'less']) media(`contrast-${level}`, `(prefers-contrast: ${level})`)
  if (darkIsEarly) addDark()
  addScreens(variants, config.theme.screens)
  for (const name of ['portrait', 'landscape']) media(name, `(orientation: ${name})`)
  for (const name of ['ltr', 'rtl']) variants.add(name, `&:where([dir="${name}"], [dir="${name}"] *)`)
  if (!darkIsEarly) addDark()
  media('forced-colors', '(forced-colors: active)')
  media('print', 'print')
}
