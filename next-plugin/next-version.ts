import { createRequire } from 'node:module'
import { type Diagnostic, warning } from '../core/diagnostics/diagnostic'
import { once } from '../core/once'
import { attempt } from '../project/disk/files'
import { lenient } from '../project/pipeline/diagnostics'

/** Of the Next.js that is running, which in a monorepo need not be the one beside us. */
const nextVersion = once((): string | undefined => {
  const requireHere = createRequire(import.meta.url)
  const paths = [requireHere.main?.path ?? process.cwd(), process.cwd()]
  return attempt(
    () => (requireHere(requireHere.resolve('next/package.json', { paths })) as { version: string }).version,
  )
})

/** A Next.js that cannot be found is taken for the latest. */
export function isNextBefore(major: number, minor: number): boolean {
  const [ownMajor, ownMinor] = nextVersion()?.split('.').map(Number) ?? []
  return ownMajor < major || (ownMajor === major && ownMinor < minor)
}

/** Before Next.js 15, Turbopack takes the output of a loader for a script. */
export function canUseTurbopack(): boolean {
  return !isNextBefore(15, 0)
}

/** An older `next dev` reads the config once before it sets the variable. */
export function runsTurbopack(): boolean {
  return !!process.env.TURBOPACK || process.argv.some((flag) => /^--turbo(?:pack)?$/.test(flag))
}

export function checkNextVersion(): Diagnostic[] {
  const [need, fix] = isNextBefore(13, 5)
    ? ['Next.js 13.5 or later', 'Upgrade Next.js']
    : runsTurbopack() && !canUseTurbopack()
      ? ['Next.js 15 or later for Turbopack', 'Leave out `--turbo`']
      : []
  const message =
    `\`withUtilities()\` needs ${need}, and this is ${nextVersion()}, so classes may get no CSS. ` +
    `${fix}, or put \`weftcss/postcss\` in the PostCSS config in place of the wrapper.`
  return need ? [lenient(warning('unsupported-version', message))] : []
}
