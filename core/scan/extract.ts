import { once } from '../once'
import { bestBuild } from './instance'
import { Scanner } from './scanner'
import { syntaxOf } from './syntaxes'

export interface ExtractOptions {
  /** The kind of file, such as `tsx`, `vue` or `pug`. Without one, the source is read as HTML with scripts. */
  extension?: string
}

const scanner = once(() => new Scanner(bestBuild))

/**
 * The distinct words of a source file that may be classes, and the `--variables` that it names. A stylesheet gives
 * only its variables. Calls share their strings, so the lists of many files take little memory.
 */
export function extractCandidates(source: string | Uint8Array, { extension = '' }: ExtractOptions = {}): string[] {
  return scanner().candidatesIn(source, syntaxOf(extension, source))
}
