import path from 'node:path'
import { type Diagnostic, DiagnosticError } from '../core/diagnostics/diagnostic'
import { formatDiagnostic } from '../core/diagnostics/format'
import type { Reporter } from './context'
import { relativePath } from './paths'
import type { Project } from './project'

/** As the terminal shows it: with paths from the project's root, and no stack. */
export function toError({ root }: Project, diagnostic: Diagnostic): DiagnosticError {
  const shown = new DiagnosticError(diagnostic)
  const message = formatDiagnostic(diagnostic, (file) => (path.isAbsolute(file) ? relativePath(root, file) : file))
  shown.message = shown.stack = path.dirname(root) === root ? message : message.replaceAll(root + path.sep, '')
  return shown
}

/** Emits each diagnostic once, as the `diagnostics` option asks. */
export function report(project: Project, reporter: Reporter, diagnostics: Iterable<Diagnostic>): void {
  const { diagnostics: level = 'warn' } = project.options
  const seen = new Set<string>()
  for (const diagnostic of diagnostics) {
    const shown = toError(project, diagnostic)
    if (seen.has(shown.message)) continue
    seen.add(shown.message)
    // A class in a comment can name a missing file, so that must never fail a build.
    if (diagnostic.severity === 'error' || (level === 'error' && diagnostic.id !== 'unresolved-url')) {
      reporter.emitError(shown)
    } else if (level !== 'off') reporter.emitWarning(shown)
  }
}
