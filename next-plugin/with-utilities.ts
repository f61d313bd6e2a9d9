import type { NextConfig } from 'next'
import { type Options, validateOptions } from '../project/options'
import { withSass } from './sass/config'
import { startRun } from './startup-checks'
import { withTurbopack } from './turbopack/config'
import { withWebpack } from './webpack/hook'

type ConfigFunction<Result> = (phase: string, context: { defaultConfig: NextConfig }) => Result

/**
 * Sets up weftcss for `next dev` and `next build`, with Turbopack and with webpack. It returns the kind of config that
 * it was given, since other wrappers, such as that of `@next/mdx`, take only objects.
 */
export function withUtilities<Result extends NextConfig | Promise<NextConfig>>(
  config: ConfigFunction<Result>,
  options?: Options,
): ConfigFunction<Result extends Promise<unknown> ? Promise<NextConfig> : NextConfig>
export function withUtilities(config: Promise<NextConfig>, options?: Options): Promise<NextConfig>
export function withUtilities(config?: NextConfig, options?: Options): NextConfig
export function withUtilities(config: unknown = {}, options: Options = {}): unknown {
  validateOptions(options, 'withUtilities()')
  return extend(config, options)
}

function extend(config: unknown, options: Options): unknown {
  if (typeof config === 'function') return (...args: unknown[]) => extend(config(...args), options)
  const given = (config ?? {}) as NextConfig | Promise<NextConfig>
  if (isPromise(given)) return given.then((settled) => extend(settled, options))
  const base = withSass(given)
  startRun(base, options)
  return withWebpack(withTurbopack(base, options), options)
}

function isPromise(config: object): config is Promise<NextConfig> {
  return 'then' in config && typeof config.then === 'function'
}
