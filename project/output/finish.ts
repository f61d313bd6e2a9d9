import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { browsersFor } from '../browsers'
import type { Options } from '../options'
import { optimize, type Output } from './optimize'

/** What a tool asks of the output, beside the options. */
export interface Finishing {
  mode?: string
  /** False to optimise and leave the CSS readable. */
  minify?: boolean
}

export interface Printed extends Output {
  /** Nothing for a stylesheet with nothing of ours in it. */
  sheet?: CompiledStylesheet
  cssModule: boolean
}

/** All that is done to CSS after the engine has printed it. `roots` is asked only where layers are lowered. */
export async function finishOutput(
  { sheet, cssModule, ...output }: Printed,
  projectRoot: string,
  options: Options & Finishing,
  roots: () => Promise<CompiledStylesheet[]>,
): Promise<Output> {
  const optimizes = options.optimize ?? options.mode === 'production'
  const minify = optimizes && (options.minify ?? true)
  if (options.targets) {
    const { isLowered, lower } = await import('./lower')
    const browsers = browsersFor(options.targets, projectRoot)
    return !sheet && isLowered(output.css)
      ? output
      : lower(output, { browsers, isRoot: !!sheet?.isRoot, cssModule, minify, roots })
  }
  return optimizes && sheet ? optimize(output, sheet.design.dialect, { cssModule, minify }) : output
}
