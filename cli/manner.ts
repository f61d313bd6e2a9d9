import type { DialectName } from '../core/design/design-system'
import type { SourceMap } from '../core/design/stylesheet'

/** Where the `tailwindcss` command of a stand-in differs from `weftcss`. It also reads standard input only for `-i -`. */
export interface Manner {
  dialect: DialectName
  /** Changes the input before it is compiled. `files` are those that it read for that. */
  prepare?(css: string, file: string): Promise<{ css: string; files: string[] }>
  /** Changes the output, in place of the prefixes that a classic stylesheet gets. */
  finish?(output: { css: string; map?: SourceMap }, file: string): Promise<{ css: string; map?: SourceMap }>
}
