import { decodeWords } from './escapes'
import { paddedBytes } from './padded-bytes'
import { scanClasses } from './scan-classes'
import { syntaxOf } from './syntaxes'
import { TokenTable } from './token-table'
import { scanVariables } from './variables'

export interface ExtractOptions {
  /** The kind of file, such as `tsx`, `vue` or `pug`. Without one, the source is read as HTML with scripts. */
  extension?: string
}

function scan(source: string | Uint8Array, extension: string, tokens: TokenTable): void {
  const bytes = paddedBytes(source)
  const syntax = syntaxOf(extension, bytes)
  scanVariables(bytes, tokens)
  if (!syntax) return
  scanClasses(bytes, syntax, tokens)

  let decoded = ''
  for (const escape of syntax.escapes) decoded += decodeWords(bytes, escape)
  if (decoded === '') return
  const decodedBytes = paddedBytes(decoded)
  scanVariables(decodedBytes, tokens)
  scanClasses(decodedBytes, syntax, tokens)
}

/** Past this, the table that calls share starts afresh, so that a long watch run does not grow. */
const SHARED_TABLE_BYTES = 16 << 20
let sharedTokens: TokenTable | undefined

/**
 * The distinct words of a source file that may be classes, and the `--variables` that it names. A stylesheet gives
 * only its variables. Calls share their strings, so the lists of many files take little memory.
 */
export function extractCandidates(source: string | Uint8Array, { extension = '' }: ExtractOptions = {}): string[] {
  const tokens = (sharedTokens ??= new TokenTable())
  tokens.startRound()
  scan(source, extension, tokens)
  if (tokens.footprint > SHARED_TABLE_BYTES) sharedTokens = undefined
  return tokens.found
}

/** Gathers the candidates of many files, with no list for each. */
export class CandidateCollector {
  private readonly tokens = new TokenTable()

  /** Distinct, in the order in which they were met. */
  get candidates(): readonly string[] {
    return this.tokens.found
  }

  add(source: string | Uint8Array, { extension = '' }: ExtractOptions = {}): void {
    scan(source, extension, this.tokens)
  }
}
