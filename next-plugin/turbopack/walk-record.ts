import fs from 'node:fs'
import path from 'node:path'
import { version } from '../../package.json'
import { attempt, readJson } from '../../project/disk/files'
import { rootsOf } from '../../project/pipeline/roots-on-disk'
import type { Walk } from '../../project/walk/walker'
import type { Site } from '../site'

/** What the last walk of `next build` reached. The loader leaves it for the check after the build, in another process. */
export interface WalkRecord {
  roots: string[]
  files: string[]
}

export function recordOf(walk: Walk, roots = rootsOf(walk)): WalkRecord {
  return { roots, files: [...walk.scans.map(({ file }) => file), ...[...walk.stylesheets.values()].flat()] }
}

const fileOf = (site: Site): string => path.join(site.cacheFolder, 'walk.json')
/** A cache may be restored in another folder, where its paths do not hold. */
const writerOf = (site: Site): string => `${version} ${site.project.root}`

/** It lies beside Turbopack's own cache, so it also serves a build that runs no loader. */
export function writeWalkRecord(site: Site, record: WalkRecord): void {
  // The loaders of several stylesheets may write at once.
  const draft = `${fileOf(site)}.${process.pid}`
  attempt(() => {
    fs.mkdirSync(site.cacheFolder, { recursive: true })
    fs.writeFileSync(draft, JSON.stringify({ writer: writerOf(site), ...record }))
    fs.renameSync(draft, fileOf(site))
  })
}

export function readWalkRecord(site: Site): WalkRecord | undefined {
  const { writer, roots, files } = readJson(fs, fileOf(site)) ?? {}
  return writer === writerOf(site) && Array.isArray(roots) && Array.isArray(files) ? { roots, files } : undefined
}
