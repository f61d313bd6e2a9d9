// Compares two builds by the effect of their CSS. docs/diff.md says what counts.
import { error } from '../../core/diagnostics/diagnostic'
import type { Build } from './build'
import { findDifferences } from './compare'
import { printVerdict } from './text'
import { type Verdict, verdictOf } from './verdict'

export { type Build, buildOf, readBuild, readStylesheet } from './build'

export interface Comparison {
  isSame: boolean
  exitCode: 0 | 1
  text: string
  /** The `@source` lines that bring the lost classes back. */
  sourceLines: string[]
  verdict: Verdict
}

/** `project` is the folder whose files are searched for the classes that only one build has. */
export function compareBuilds(before: Build, after: Build, { project }: { project?: string } = {}): Comparison {
  if (before.stylesheets.length === 0)
    throw error('invalid-option', 'The old build has no stylesheet, so there is nothing to compare.')
  const verdict = verdictOf(before, after, findDifferences(before, after, project))
  return {
    isSame: verdict.same,
    exitCode: verdict.same ? 0 : 1,
    text: printVerdict(verdict),
    sourceLines: verdict.sources.lines,
    verdict,
  }
}
