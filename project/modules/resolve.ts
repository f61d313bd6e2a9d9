import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { isFile } from '../disk/is-file'
import { createJiti } from './transform'

const EXTENSIONS = ['.js', '.json', '.cjs', '.mjs', '.ts', '.cts', '.mts', '.tsx', '.jsx']

export function isInPackage(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file)
}

/** The files that a path may mean, in order. A package's name has none. */
export function candidatesFor(id: string, base: string): string[] {
  if (id.startsWith('file:')) return [fileURLToPath(id)]
  if (!/^\.\.?([\\/]|$)/.test(id) && !path.isAbsolute(id)) return []
  const file = path.resolve(base, id)
  // TypeScript has `./tokens.js` mean `./tokens.ts`.
  if (/\.[cm]?js$/.test(file)) return [file, file.replace(/js$/, 'ts'), `${file}.js`]
  return [file, ...[file, path.join(file, 'index')].flatMap((stem) => EXTENSIONS.map((ending) => stem + ending))]
}

/** As `require` resolves, but with TypeScript's endings, and without Node's memory of files that have since moved. */
export function resolveQuickly(id: string, base: string): string | undefined {
  const found = candidatesFor(id, base).find(isFile)
  if (found) return fs.realpathSync(found)
  try {
    const file = createRequire(path.join(base, 'index.js')).resolve(id)
    return isFile(file) ? file : undefined
  } catch {
    return undefined
  }
}

/** Also finds packages that serve `import` alone, and the `paths` of a tsconfig.json. */
export function resolveModule(id: string, base: string): string | undefined {
  const found = resolveQuickly(id, base)
  if (found) return found
  try {
    const url = createJiti(path.join(base, 'index.js'), { tsconfigPaths: !isInPackage(base) }).esmResolve(id)
    const file = url.startsWith('file:') ? fileURLToPath(url) : url
    return isFile(file) ? fs.realpathSync(file) : undefined
  } catch {
    return undefined
  }
}
