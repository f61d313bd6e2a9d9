import type { CompiledStylesheet } from '../../core/design/stylesheet'
import type { Diagnostic } from '../../core/diagnostics/diagnostic'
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
  /** For a CSS Module with no isolation: the roots in whose containers its rules must win too. */
  beside?: readonly CompiledStylesheet[]
  /** For messages. */
  file?: string
}

export interface Finished extends Output {
  warnings?: Diagnostic[]
}

/** All that is done to CSS after the engine has printed it. `roots` is asked only where layers are lowered. */
export async function finishOutput(
  { sheet, cssModule, beside = [], file = 'input.css', ...printed }: Printed,
  projectRoot: string,
  options: Options & Finishing,
  roots: () => Promise<CompiledStylesheet[]>,
): Promise<Finished> {
  const optimizes = options.optimize ?? options.mode === 'production'
  const minify = optimizes && (options.minify ?? true)
  const isolator = sheet?.isolation && new (await import('./isolate')).Isolator(sheet, cssModule)
  if (options.targets) {
    const { isLowered, lower } = await import('./lower')
    const browsers = browsersFor(options.targets, projectRoot)
    return !sheet && isLowered(printed.css)
      ? printed
      : lower(printed, { browsers, file, sheet, isolator, beside, cssModule, minify, roots })
  }
  let output = isolator ? await isolator.isolate(printed) : printed
  if (beside.length > 0) output = await (await import('./isolate/beside')).withIsolatedCopies(output, file, beside)
  const finished = optimizes && sheet ? await optimize(output, sheet.design.dialect, { cssModule, minify }) : output
  return isolator ? { ...finished, warnings: isolator.warnings } : finished
}
