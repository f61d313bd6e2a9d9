import fs from 'node:fs'
import path from 'node:path'
import type { Host } from '../../core/design/host'
import { once } from '../../core/once'
import { isFile } from '../disk/is-file'

const packageResolver = once(async () => {
  const { create } = (await import('enhanced-resolve')).default
  return create.sync({
    fileSystem: fs as never,
    conditionNames: ['style', 'default'],
    mainFields: ['style', 'main'],
    extensions: ['.css'],
  })
})

async function resolveStylesheet(id: string, base: string): Promise<string | undefined> {
  const nearby = path.resolve(base, id)
  const found = [nearby, `${nearby}.css`].find(isFile)
  if (found) return fs.realpathSync(found)
  const resolve = await packageResolver()
  try {
    return resolve(base, id.replace(/^~/, '')) || undefined
  } catch {
    return undefined
  }
}

/** For use without a bundler: a file near the importing one, or else a package's stylesheet. */
export const loadStylesheet: Host['loadStylesheet'] = async (id, base) => {
  const file = await resolveStylesheet(id, base)
  if (!file) throw new Error(`Cannot find \`${id}\`.`)
  return { path: file, base: path.dirname(file), content: fs.readFileSync(file) }
}
