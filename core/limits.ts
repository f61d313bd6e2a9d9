import type { Span } from './diagnostics/span'
import { type DiagnosticError, error } from './diagnostics/diagnostic'

/** Each is far above real use. They keep time, memory and the call stack bounded on any input. */
export const LIMITS = {
  nestingDepth: 256,
  importDepth: 100,
  importCount: 10_000,
  candidateLength: 4096,
  inlineSourceExpansion: 250_000,
  applyDepth: 200,
  applyExpansion: 1_000_000,
  classExpansion: 250_000,
  selectorExpansion: 250_000,
  selectorTotal: 50_000_000,
} as const

type FatalLimit = Exclude<keyof typeof LIMITS, 'candidateLength'>

const DESCRIPTIONS: Record<FatalLimit, string> = {
  nestingDepth: 'The nesting is too deep: the nesting depth limit is # levels.',
  importDepth: 'Imports are nested too deep: the import depth limit is # levels.',
  importCount: 'There are too many imports: the import count limit is # for one stylesheet.',
  inlineSourceExpansion: '`@source inline()` gives too many classes: the expansion limit is # for one stylesheet.',
  applyDepth: 'Classes apply one another too deep: the `@apply` depth limit is # levels.',
  applyExpansion: 'The result of `@apply` is too large: the expansion limit is # rules and declarations.',
  classExpansion: 'The CSS of one class is too large: the class expansion limit is # rules and declarations.',
  selectorTotal: 'Nested selectors multiply too far: the selector total limit is # characters for one stylesheet.',
  selectorExpansion: 'Nested selectors multiply too far: the selector expansion limit is # characters for one rule.',
}

export function limitError(limit: FatalLimit, at?: Span): DiagnosticError {
  return error('limit-exceeded', DESCRIPTIONS[limit].replace('#', LIMITS[limit].toLocaleString('en-US')), { at })
}
