import type { AtRule, Span } from '../css/ast'
import { DiagnosticError, error, withLocation } from '../diagnostics/diagnostic'
import type { LoadedModule } from '../design/host'
import { describeThrown, spanOfText } from './thrown'

/** A module whose loader can also give the text of its files, for the code frame of an error. */
export interface ModuleWithSources extends LoadedModule {
  sourceOf?(file: string): string | undefined
}

/** The module from which a config or a plugin came. */
export interface Origin extends Omit<ModuleWithSources, 'module'> {
  /** Absent for a config that was found by its name. */
  directive?: AtRule
}

/** Runs a user's code, and turns what it throws into a diagnostic with the user's own file and stack. */
export function guarded<Result>(origin: Origin | undefined, work: () => Result): Result {
  if (!origin) return work()
  try {
    return work()
  } catch (thrown) {
    throw toDiagnostic(thrown, origin)
  }
}

export function toDiagnostic(thrown: unknown, origin: Origin): unknown {
  const files = filesOf(origin)
  let failure: DiagnosticError
  if (thrown instanceof DiagnosticError) failure = thrown
  else {
    const { message, at, notes } = describeThrown(thrown, files, origin.sourceOf)
    failure = error('plugin-threw', `A config or plugin threw an error: ${message}`, {
      at,
      notes: notes.length > 0 ? notes : [`    in ${origin.path}`],
    })
  }
  failure.dependencies = [...new Set([...failure.dependencies, ...files])]
  return withLocation(failure, origin.directive?.span)
}

function filesOf({ path, dependencies = [] }: Origin): string[] {
  return [path, ...dependencies]
}

/** Where the project's files spell `text`, or else the directive that loaded them. */
export function placeOfText(text: string, origin: Origin): Span | undefined {
  for (const file of filesOf(origin)) {
    const span = spanOfText(file, origin.sourceOf?.(file) ?? '', text)
    if (span) return span
  }
  return origin.directive?.span
}
