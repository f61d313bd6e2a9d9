// Compiles the scanner's kernel to WebAssembly, with SIMD and without, and to JavaScript. tsdown and Vitest both call
// this first.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

const ROOT = path.join(import.meta.dirname, '..')
const SOURCES = path.join(ROOT, 'core/scan/kernel')
const OUTPUT = path.join(ROOT, 'core/scan/binaries.js')

// With `abort` left empty, a failed assertion traps and needs no import.
const OPTIONS = ['-O3', '--runtime', 'stub', '--uncheckedBehavior', 'always', '--use', 'abort=']
/** In pages of 64 KiB. Left to grow, the memory doubles past its need, and V8 answers that with a full collection. */
const MEMORY = ['--initialMemory', '152', '--maximumMemory', '152']

async function compile(options) {
  const { main } = await import('assemblyscript/asc')
  let binary
  const writeFile = (_, contents) => void (binary = contents)
  const args = ['index.ts', '--baseDir', SOURCES, '--outFile', 'kernel.wasm', ...OPTIONS, ...MEMORY, ...options]
  const { error, stderr } = await main(args, { writeFile })
  if (error) throw new Error(`The scanner's kernel does not compile.\n${stderr}`, { cause: error })
  return Buffer.from(binary)
}

/** The body of a function that takes `host`, and returns the kernel's exports. */
async function translate(binary) {
  // The compiler's own copy, which knows all that it emits.
  const { default: binaryen } = await import('assemblyscript/binaryen')
  const module = binaryen.readBinary(binary)
  module.setFeatures(binaryen.Features.All)
  // The kernel reads words at any address, and a typed array can do that only byte by byte.
  module.runPasses(['dealign'])
  const [, body] = /^import \* as host from 'host';([^]*)^var retasmFunc =/m.exec(module.emitAsmjs())
  return `${body.replace(/^ +/gm, '')}return asmFunc({ host })`
}

function hashOfInputs() {
  const sources = fs.readdirSync(SOURCES).filter((name) => name.endsWith('.ts'))
  const compiler = createRequire(import.meta.url).resolve('assemblyscript/package.json')
  const hash = createHash('sha256')
  for (const file of [import.meta.filename, compiler, ...sources.sort().map((name) => path.join(SOURCES, name))])
    hash.update(fs.readFileSync(file))
  return hash.digest('hex')
}

/** Does nothing while the sources and the compiler are those of the last build. */
export default async function buildKernel() {
  const header = `// Made by scripts/build-kernel.mjs from ${hashOfInputs()}\n`
  if (fs.existsSync(OUTPUT) && fs.readFileSync(OUTPUT, 'utf8').startsWith(header)) return
  const simd = await compile(['--enable', 'simd'])
  const scalar = await compile(['--disable', 'simd'])
  const lines = [
    `export const simd = '${simd.toString('base64')}'`,
    `export const scalar = '${scalar.toString('base64')}'`,
    `export const translated = ${JSON.stringify(await translate(scalar))}`,
  ]
  fs.writeFileSync(OUTPUT, `${header}${lines.join('\n')}\n`)
}
