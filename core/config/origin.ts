import type { AtRule } from '../css/ast'
import { DiagnosticError, error, withLocation } from '../diagnostics/diagnostic'
import type { LoadedModule } from '../host'
import { describeThrown } from './thrown'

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
    const files = [origin.path, ...(origin.dependencies ?? [])]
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
    throw withLocation(failure, origin.directive?.span)
  }
}
