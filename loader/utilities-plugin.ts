import type { Compiler } from 'webpack'
import { type Options, validateOptions } from '../project/options'
import { GraphPlugin } from './graph-plugin'

/**
 * Gives `weftcss/loader` the classes of the modules that webpack compiles. Where several configs share one instance,
 * each one's CSS has the classes of them all.
 */
export class UtilitiesPlugin {
  readonly #plugin: GraphPlugin

  constructor(options: Options = {}) {
    validateOptions(options, '`UtilitiesPlugin`')
    this.#plugin = new GraphPlugin(options)
  }

  apply(compiler: Compiler): void {
    this.#plugin.apply(compiler)
  }
}
