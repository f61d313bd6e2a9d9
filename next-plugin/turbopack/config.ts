import { createRequire } from 'node:module'
import type { NextConfig } from 'next'
import { attempt } from '../../project/disk/files'
import type { Options } from '../../project/options'
import { layoutOf } from '../site'
import { withoutTailwindLoader } from '../tailwind-loaders'
import { encodeSettings } from './settings'

const requireHere = createRequire(import.meta.url)

/** Matches `*.css`. A key of our own leaves the user's rules for `*.css` alone, and runs after them. */
const STYLESHEETS = '{*,weftcss}.css'

export function withTurbopack(config: NextConfig, options: Options): NextConfig {
  const settings = { layout: layoutOf(config), options }
  const { turbo } = (config.experimental ?? {}) as { turbo?: NextConfig['turbopack'] }
  if (process.env.TURBOPACK === 'auto' && config.webpack && !config.turbopack && !turbo) {
    // Next.js would stop here, but the `turbopack` key that we add turns its check off.
    console.warn(
      'weftcss: Turbopack ignores the `webpack` function of this Next.js config. To use it, pass `--webpack`.',
    )
  }

  const loader = {
    loader: requireHere.resolve('./turbopack-loader.js'),
    options: { settings: encodeSettings(settings) },
  }
  const given = { ...turbo, ...config.turbopack }
  const rules = Object.entries(given.rules ?? {})
    .map(([glob, rule]) => [glob, withoutTailwindLoader(rule)])
    .filter(([, rule]) => rule !== undefined)
  const turbopack = { ...given, rules: { ...Object.fromEntries(rules), [STYLESHEETS]: { loaders: [loader] } } }
  if (!/^15\.[0-2]\./.test(nextVersion() ?? '')) return { ...config, turbopack }
  // These versions list the key as an experiment, also in a build with webpack.
  if (!process.env.TURBOPACK) return config
  return { ...config, experimental: { ...config.experimental, turbo: turbopack } as NextConfig['experimental'] }
}

/** Of the Next.js that is running, which in a monorepo need not be the one beside us. */
function nextVersion(): string | undefined {
  const paths = [requireHere.main?.path ?? process.cwd(), process.cwd()]
  return attempt(
    () => (requireHere(requireHere.resolve('next/package.json', { paths })) as { version: string }).version,
  )
}
