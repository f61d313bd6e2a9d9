import { LIMITS } from '../limits'
import { decodeText } from '../text'
import { scalar, simd } from './binaries.js'
import type { SyntaxName } from './kernel/syntax-name'

/** The functions of `kernel/index.ts`. */
interface Functions {
  scan(syntax: SyntaxName, length: number, decodes: boolean): void
  takeFound(): number
  takeNewNames(): number
}

type Constant = 'FOUND' | 'NEW_NAMES' | 'LONGEST_TOKEN' | 'TEXT_START' | 'WINDOW_SIZE'
type Exports = Functions & Record<Constant, { value: number }> & { memory: { buffer: ArrayBuffer } }

/** Node's types leave it out, and those of the DOM would bring much else. */
declare const WebAssembly: {
  validate(binary: Uint8Array): boolean
  Module: new (binary: Uint8Array) => object
  Instance: new (module: object, imports: object) => { exports: Exports }
}

/** A running kernel. */
export interface Instance extends Functions {
  /** Its whole memory. */
  bytes: Buffer
  found: Int32Array
  textStart: number
  newNamesStart: number
  windowSize: number
  longestToken: number
}

/** What the kernel calls during a scan. `kernel/host.ts` says when. */
interface Listeners {
  onTableFull(): void
  onDecoded(words: string): void
}

/** The SIMD build, unless the processor or the engine lacks those instructions. */
export function bestBinary(): Uint8Array {
  if (typeof WebAssembly === 'undefined')
    throw new Error('weftcss needs WebAssembly, which is turned off. Run Node.js without `--jitless`.')
  const binary = Buffer.from(simd, 'base64')
  return WebAssembly.validate(binary) ? binary : Buffer.from(scalar, 'base64')
}

function exportsOf(binary: Uint8Array, imports: object): Exports {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(binary), imports).exports
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause
    // V8 reserves 10 GB of addresses for any WebAssembly memory, which `ulimit -v` may not allow.
    const fix = 'If virtual memory is limited, set `NODE_OPTIONS=--disable-wasm-trap-handler`.'
    throw new Error(`weftcss cannot reserve the memory of its scanner. ${fix}`, { cause })
  }
}

export function instantiate(binary: Uint8Array, { onTableFull, onDecoded }: Listeners): Instance {
  const host = {
    CANDIDATE_LENGTH: LIMITS.candidateLength,
    HASH_SEED: 1 + Math.floor(Math.random() * 2 ** 30),
    onTableFull,
    onDecoded: (start: number, end: number): void => onDecoded(bytes.toString('utf8', start, end)),
    copyAsUtf8: (start: number, end: number, target: number): number =>
      target + bytes.write(decodeText(bytes.subarray(start, end)), target),
  }
  const exports = exportsOf(binary, { host })
  const bytes = Buffer.from(exports.memory.buffer)
  return {
    scan: exports.scan,
    takeFound: exports.takeFound,
    takeNewNames: exports.takeNewNames,
    bytes,
    found: new Int32Array(bytes.buffer, exports.FOUND.value),
    textStart: exports.TEXT_START.value,
    newNamesStart: exports.NEW_NAMES.value,
    windowSize: exports.WINDOW_SIZE.value,
    longestToken: exports.LONGEST_TOKEN.value,
  }
}
