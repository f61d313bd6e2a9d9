import { createRequire } from 'node:module'
import type { NextConfig } from 'next'
import type { Compiler, Configuration, RuleSetRule } from 'webpack'
import type { Options } from '../../project/options'
import { GraphPlugin } from '../../loader/graph-plugin'
import type { Embedding } from '../../loader/plugin/build'
import { rootsOf } from '../../project/pipeline/roots-on-disk'
import { fallbackTo, layoutOf, Site } from '../site'
import { withoutTailwindLoader } from '../tailwind-loaders'
import { addToCssRules } from './css-rules'
import { DiskExchange, type FileExchange, MemoryExchange } from './file-exchange'

type WebpackContext = Parameters<NonNullable<NextConfig['webpack']>>[1]

/** What the three compilers of one run share. */
interface Shared {
  site: Site
  exchange: FileExchange
}

function share({ dir, dev, config }: WebpackContext, options: Options): Shared {
  const site = new Site(dir, layoutOf(config as NextConfig), { ...options, diagnostics: 'off' })
  return { site, exchange: dev ? new MemoryExchange(site) : new DiskExchange(site) }
}

/** Adds weftcss to the config of one compiler. */
export function createWebpackSetup(options: Options): (config: Configuration, context: WebpackContext) => void {
  let shared: Shared | undefined
  return (config, context) => {
    const { site, exchange } = (shared ??= share(context, options))
    const rules = (withoutTailwindLoader(config.module?.rules) ?? []) as RuleSetRule[]
    config.module = { ...config.module, rules }
    addToCssRules(rules, createRequire(import.meta.url).resolve('./loader.js'))

    const roots: Embedding = {
      findRoots: async () => rootsOf(await site.walkToRoots()),
      textOf: (root, asker) => site.sassOutput(root, asker),
    }
    const client: Embedding = {
      ...roots,
      otherModules: (compilation) => exchange.collect(compilation),
      units: (bundler) => site.units(fallbackTo(bundler)),
      // `next dev` compiles a route only when it is visited.
      laterFiles: context.dev ? async () => (await site.walk()).scans.map(({ file }) => file) : undefined,
    }
    // Next.js prefixes and minifies by itself.
    const pluginOptions = { optimize: false, ...options }
    const publisher = (compiler: Compiler): void =>
      compiler.hooks.thisCompilation.tap('weftcss', (compilation) =>
        compilation.hooks.finishModules.tapPromise('weftcss', () => exchange.publish(compilation)),
      )
    config.plugins = [
      ...(config.plugins ?? []),
      ...(context.isServer
        ? [new GraphPlugin(pluginOptions, { ...roots, loaderOnly: true }), { apply: publisher }]
        : [new GraphPlugin(pluginOptions, client)]),
    ]
  }
}
