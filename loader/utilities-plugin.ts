import { isDeepStrictEqual } from 'node:util'
import type { Compiler } from 'webpack'
import { type Options, validateOptions } from '../project/options'
import { GraphPlugin } from './graph-plugin'
import { checkWebpackVersion } from './webpack/version'

/** The options of the plugin that serves a compiler. */
const served = new WeakMap<Compiler, Options>()

/**
 * Gives `weftcss/loader` the classes of the modules that webpack compiles. Where several configs share one instance,
 * each one's CSS has the classes of them all.
 */
export class UtilitiesPlugin {
  readonly #plugin: GraphPlugin
  readonly #options: Options

  constructor(options: Options = {}) {
    validateOptions(options, '`UtilitiesPlugin`')
    this.#plugin = new GraphPlugin(options)
    this.#options = options
  }

  apply(compiler: Compiler): void {
    if (!('rspack' in compiler)) checkWebpackVersion(compiler.webpack?.version)
    // A config that is merged from several may have the plugin from each.
    if (isDeepStrictEqual(served.get(compiler), this.#options)) return
    served.set(compiler, this.#options)
    this.#plugin.apply(compiler)
  }
}
