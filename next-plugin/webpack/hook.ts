import { createRequire } from 'node:module'
import type { NextConfig } from 'next'
import type { Configuration } from 'webpack'
import { once } from '../../core/once'
import type { Options } from '../../project/options'
import { isNextBefore } from '../next-version'

export function withWebpack(config: NextConfig, options: Options): NextConfig {
  const setUp = once(() =>
    (createRequire(import.meta.url)('./next-webpack.js') as typeof import('./config')).createWebpackSetup(options),
  )
  // From 14.1, Next.js builds in worker processes unless the config has a `webpack` function, and ours should not count as one.
  const buildsWithWebpack = !process.env.TURBOPACK && process.env.NODE_ENV !== 'development'
  const keepsWorkers =
    buildsWithWebpack &&
    !isNextBefore(14, 1) &&
    !config.webpack &&
    config.experimental?.webpackBuildWorker === undefined
  return {
    ...config,
    ...(keepsWorkers && { experimental: { ...config.experimental, webpackBuildWorker: true } }),
    webpack(given: Configuration, context) {
      const webpackConfig: Configuration | undefined = config.webpack ? config.webpack(given, context) : given
      // Next.js has a good message for a function that returns nothing.
      if (webpackConfig) setUp()(webpackConfig, context)
      return webpackConfig
    },
  }
}
