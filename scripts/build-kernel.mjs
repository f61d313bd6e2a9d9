// Compiles the scanner's kernel to WebAssembly, with SIMD and without. tsdown and Vitest both call this first.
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
const BUILDS = { simd: ['--enable', 'simd'], scalar: ['--disable', 'simd'] }

async function compile(options) {
  const { main } = await import('assemblyscript/asc')
  let binary
  const writeFile = (_, contents) => void (binary = contents)
  const args = ['index.ts', '--baseDir', SOURCES, '--outFile', 'kernel.wasm', ...OPTIONS, ...MEMORY, ...options]
  const { error, stderr } = await main(args, { writeFile })
  if (error) throw new Error(`The scanner's kernel does not compile.\n${stderr}`, { cause: error })
  return Buffer.from(binary)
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
  let text = header
  for (const [name, options] of Object.entries(BUILDS))
    text += `export const ${name} = '${(await compile(options)).toString('base64')}'\n`
  fs.writeFileSync(OUTPUT, text)
}
