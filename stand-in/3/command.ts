// Tailwind 3's command: `weftcss`, with `init`, `--postcss` and the project's Browserslist.
import { main as build } from '../../cli/main'
import type { Manner } from '../../cli/manner'

export async function main(args: string[]): Promise<void> {
  if (args[0] === 'init') return (await import('./init')).init(args.slice(1))
  const { rest, postcss } = takePostcssFlag(args)
  const prefixes = !args.includes('--no-autoprefixer')
  const manner: Manner = { dialect: 'classic', ...(await import('./steps')).stepsAround({ postcss, prefixes }) }
  return build(rest, manner)
}

/** `postcss` is the path that follows the flag, or the empty string where none does. */
function takePostcssFlag(args: string[]): { rest: string[]; postcss?: string } {
  const at = args.findIndex((word) => /^--postcss(?:=|$)/.test(word))
  if (at < 0) return { rest: args }
  const hasNext = args[at] === '--postcss' && /^(?!-|build$)/.test(args[at + 1] ?? '-')
  const postcss = hasNext ? args[at + 1] : args[at].slice('--postcss='.length)
  return { rest: args.toSpliced(at, hasNext ? 2 : 1), postcss }
}
