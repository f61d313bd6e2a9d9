import { createRequire } from 'node:module'
import type { NextConfig } from 'next'
import type { Options } from '../../project/options'
import { canUseTurbopack, isNextBefore } from '../next-version'
import { layoutOf, Site } from '../site'
import { withoutTailwindLoader } from '../tailwind-loaders'
import { encodeSettings, type Settings } from './settings'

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
  if (!isNextBefore(15, 3)) return { ...withBuildCheck(config, settings), turbopack }
  // These versions list the key as an experiment, also in a build with webpack.
  if (!process.env.TURBOPACK || !canUseTurbopack()) return config
  return { ...config, experimental: { ...config.experimental, turbo: turbopack } as NextConfig['experimental'] }
}

/** The hook came with Next.js 15.4. Under webpack the plugin sees the modules and the output for itself. */
function withBuildCheck(config: NextConfig, { layout, options }: Settings): NextConfig {
  if (!process.env.TURBOPACK || options.diagnostics === 'off' || isNextBefore(15, 4)) return config
  const given = config.compiler?.runAfterProductionCompile
  const runAfterProductionCompile: typeof given = async (metadata) => {
    // The user's hook may upload the source maps and delete them, so ours runs first.
    const { checkBuild } = await import('./after-build')
    await checkBuild(new Site(metadata.projectDir, layout, options), metadata.distDir)
    await given?.(metadata)
  }
  return { ...config, compiler: { ...config.compiler, runAfterProductionCompile } }
}
