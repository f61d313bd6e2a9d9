import { split } from '../css/split'
import { printValue, replaceCalls } from '../css/value'
import type { CssFunction } from '../design/design-system'
import { type DiagnosticError, error } from '../diagnostics/diagnostic'
import { didYouMean } from '../diagnostics/suggest'
import type { Theme } from '../design/theme'
import { spacingMultiple } from './utilities/builders/scales'
import { withAlpha } from './utilities/color'

const misuse = (message: string): DiagnosticError => error('invalid-function', message)

/** Looks `path` up, or else what stands before its last slash, with the rest as an opacity: `colors.red.500 / 50%`. */
export function withOptionalAlpha(path: string, find: (path: string) => string | undefined): string | undefined {
  const whole = find(path)
  const slash = path.lastIndexOf('/')
  if (whole !== undefined || slash < 0) return whole
  const color = find(path.slice(0, slash).trim())
  return color === undefined ? undefined : withAlpha(color, path.slice(slash + 1).trim())
}

function spacing(args: string[], theme: Theme): string {
  if (args.length !== 1 || args[0] === '') throw misuse('`--spacing()` takes one number, as in `--spacing(4)`.')
  const value = spacingMultiple(args[0], theme)
  if (value !== undefined) return value
  throw misuse('`--spacing()` needs `--spacing` in the theme. Define it, or add `@reference` for your root stylesheet.')
}

function alpha(args: string[]): string {
  const [color, opacity] = split(args[0], '/').map((part) => part.trim())
  if (args.length === 1 && color && opacity) return withAlpha(color, opacity)
  throw misuse('`--alpha()` takes a colour and an opacity, as in `--alpha(var(--brand) / 50%)`.')
}

function themeVariable([first, ...rest]: string[], inCondition: boolean, theme: Theme): string {
  if (!first.startsWith('--')) throw misuse('`--theme()` takes a variable, as in `--theme(--color-red-500)`.')
  const path = first.replace(/ inline$/, '')
  // A query cannot read a variable.
  const isInline = inCondition || path !== first
  const value = withOptionalAlpha(path, (key) => (isInline ? theme.get(key) : theme.use(key)))
  const fallback = rest.join(', ')
  if (value === undefined && rest.length === 0) {
    const fix = didYouMean(path, theme.entries.keys()) || ' Check the key, or give a fallback after a comma.'
    throw error('unknown-theme-key', `Unknown theme key \`${path}\`.${fix}`)
  }
  if (value === undefined) return fallback
  return fallback === '' || fallback === 'initial' ? value : withFallback(value, fallback)
}

/** If the value starts with a variable, each of its variables that has no fallback but `initial` gets this one. */
function withFallback(value: string, fallback: string): string {
  if (value === 'initial') return fallback
  if (!/^(?:var|theme|--theme)\(/.test(value)) return value
  return replaceCalls(value, ({ name, nodes }) => {
    if (name !== 'var' && name !== 'theme' && name !== '--theme') return undefined
    const [key, ...rest] = split(printValue(nodes), ',')
    return rest.length === 0 || rest.join().trim() === 'initial' ? `${name}(${key}, ${fallback})` : undefined
  })
}

export function modernFunctions(theme: Theme): Map<string, CssFunction> {
  return new Map<string, CssFunction>([
    ['--spacing', (args) => spacing(args, theme)],
    ['--alpha', alpha],
    ['--theme', (args, inCondition) => themeVariable(args, inCondition, theme)],
  ])
}
