import { LIMITS } from '../limits'
import { decodeText } from '../text'
import { scalar, simd, translated } from './binaries.js'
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

/** One build of the kernel. It starts that with what `kernel/host.ts` asks for. */
export type KernelBuild = (host: object) => Exports

function started(binary: Uint8Array, host: object): Exports {
  return new WebAssembly.Instance(new WebAssembly.Module(binary), { host }).exports
}

export const BUILDS = {
  simd: (host) => started(Buffer.from(simd, 'base64'), host),
  scalar: (host) => started(Buffer.from(scalar, 'base64'), host),
  translated: (host) => new Function('host', translated)(host) as Exports,
} satisfies Record<string, KernelBuild>

/** The fastest that this process can run. */
export const bestBuild: KernelBuild = (host) => {
  // `node --jitless` has no WebAssembly.
  if (typeof WebAssembly === 'undefined') return BUILDS.translated(host)
  try {
    return BUILDS[WebAssembly.validate(Buffer.from(simd, 'base64')) ? 'simd' : 'scalar'](host)
  } catch (cause) {
    // V8 reserves 10 GB of addresses for any WebAssembly memory, which `ulimit -v` may not allow.
    if (cause instanceof RangeError) return BUILDS.translated(host)
    throw cause
  }
}

export function instantiate(build: KernelBuild, { onTableFull, onDecoded }: Listeners): Instance {
  const host = {
    CANDIDATE_LENGTH: LIMITS.candidateLength,
    HASH_SEED: 1 + Math.floor(Math.random() * 2 ** 30),
    onTableFull,
    onDecoded: (start: number, end: number): void => onDecoded(bytes.toString('utf8', start, end)),
    copyAsUtf8: (start: number, end: number, target: number): number =>
      target + bytes.write(decodeText(bytes.subarray(start, end)), target),
  }
  const exports = build(host)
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
