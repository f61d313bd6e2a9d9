import path from 'node:path'
import type { Diagnostic } from '../../core/diagnostics/diagnostic'
import { formatDiagnostic } from '../../core/diagnostics/format'
import type { Reporter } from '../context'
import { relativePath } from '../disk/paths'
import type { Project } from '../project'

/** As the terminal shows it: with paths from the project's root, and no stack. A cache can store only a plain `Error`. */
export function toError({ root }: Project, diagnostic: Diagnostic): Error {
  const text = formatDiagnostic(diagnostic, (file) => (path.isAbsolute(file) ? relativePath(root, file) : file))
  const message = path.dirname(root) === root ? text : text.replaceAll(root + path.sep, '')
  return Object.assign(new Error(message), { stack: message, hideStack: true, diagnostic })
}

/** Nothing for an error that `toError` did not make. */
export function diagnosticOf(thrown: unknown): Diagnostic | undefined {
  return (thrown as { diagnostic?: Diagnostic } | undefined)?.diagnostic
}

/**
 * These stay warnings under `diagnostics: 'error'`. A class in a comment can name a missing file. The others are newer
 * than the option, and a build that passed must go on passing.
 */
const NEVER_FATAL = new Set([
  'unresolved-url',
  'unread-classes',
  'duplicate-utilities',
  'unstyled-remote',
  'unreadable-source',
  'apply-in-script',
  'ignored-plugin',
  'older-config',
  'utility-without-value',
  'unsupported-in-target',
  'report-not-written',
  'uncompiled-directive',
])

/** The same warning, as one that never fails a build. */
export function lenient(warning: Diagnostic): Diagnostic {
  return Object.assign({ isLenient: true }, warning)
}

/** Emits each diagnostic once, as the `diagnostics` option asks. */
export function report(project: Project, reporter: Reporter, diagnostics: Iterable<Diagnostic>): void {
  const { diagnostics: level = 'warn' } = project.options
  const seen = new Set<string>()
  for (const diagnostic of diagnostics) {
    const shown = toError(project, diagnostic)
    if (seen.has(shown.message)) continue
    seen.add(shown.message)
    const mayFail = !NEVER_FATAL.has(diagnostic.id) && !('isLenient' in diagnostic)
    if (diagnostic.severity === 'error' || (level === 'error' && mayFail)) {
      reporter.emitError(shown)
    } else if (level !== 'off') reporter.emitWarning(shown)
  }
}
