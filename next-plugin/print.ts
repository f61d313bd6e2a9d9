import type { Diagnostic } from '../core/diagnostics/diagnostic'
import { report } from '../project/pipeline/diagnostics'
import type { Site } from './site'

/** Shows diagnostics that come from no loader. An error ends `next build`. */
export function print({ project, mode }: Site, diagnostics: Diagnostic[]): void {
  let hasFailed = false
  const reporter = {
    emitWarning: ({ message }: Error) => console.warn(message),
    emitError({ message }: Error) {
      console.error(message)
      hasFailed = true
    },
  }
  report(project, reporter, diagnostics)
  if (hasFailed && mode === 'production') process.exit(1)
}
