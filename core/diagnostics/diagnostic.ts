import { formatDiagnostic, locate, type Notice } from './format'
import type { Span } from './span'

/** A mistake or a doubt, as plain data, so that a cache can store and replay it. */
export interface Diagnostic extends Notice {
  severity: 'error' | 'warning'
}

export interface Details {
  at?: Span
  notes?: string[]
}

/** The only error that the engine throws on purpose. Its stack holds no frame of ours. */
export class DiagnosticError extends Error {
  override name = 'DiagnosticError'
  /** Tells webpack to print no stack. */
  hideStack = true
  diagnostic: Diagnostic
  /** Files whose change may mend the mistake: a watcher must follow them though the build failed. */
  dependencies: string[] = []

  constructor(diagnostic: Diagnostic) {
    super(formatDiagnostic(diagnostic))
    this.diagnostic = diagnostic
    this.stack = this.message
  }
}

function create(severity: Diagnostic['severity'], id: string, message: string, { at, notes }: Details): Diagnostic {
  return { id, severity, message, ...(at && { location: locate(at) }), ...(notes && { notes }) }
}

export function error(id: string, message: string, details: Details = {}): DiagnosticError {
  return new DiagnosticError(create('error', id, message, details))
}

export function warning(id: string, message: string, details: Details = {}): Diagnostic {
  return create('warning', id, message, details)
}

/** Runs `work`, and gives a diagnostic that has no place of its own the place `at`. */
export function locating<Result>(at: Span | undefined, work: () => Result): Result {
  try {
    return work()
  } catch (thrown) {
    throw withLocation(thrown, at)
  }
}

export function withLocation(thrown: unknown, at: Span | undefined): unknown {
  if (!at || !(thrown instanceof DiagnosticError) || thrown.diagnostic.location) return thrown
  const located = new DiagnosticError({ ...thrown.diagnostic, location: locate(at) })
  located.dependencies = thrown.dependencies
  return located
}
