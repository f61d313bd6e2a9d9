import type { Options } from '../options'
import type { LoadedSheet } from '../stylesheets/cache'
import { optimize, type Output } from './optimize'

/** All that is done to CSS after the engine has printed it. */
export async function finishOutput(
  output: Output,
  { sheet, cssModule }: LoadedSheet,
  options: Options & { mode?: string },
): Promise<Output> {
  return (options.optimize ?? options.mode === 'production')
    ? optimize(output, sheet.design.dialect, cssModule)
    : output
}
