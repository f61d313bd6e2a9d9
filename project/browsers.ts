import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { error } from '../core/diagnostics/diagnostic'
import { ancestorsOf } from './disk/paths'
import { Snapshot } from './disk/snapshot'
import { SnapshotCache } from './disk/snapshot-cache'

type Browserslist = typeof import('browserslist')

/** The first versions of Chrome, Firefox and Safari that have a feature. */
export type Since = readonly [chrome: number, firefox: number, safari: number]

/** A browser's name, the engine that it follows, and that engine's version for one of its own. */
const FAMILIES: Record<string, [name: string, engine: 0 | 1 | 2, follow?: (version: number) => number]> = {
  chrome: ['Chrome', 0],
  and_chr: ['Chrome for Android', 0],
  android: ['Android WebView', 0],
  edge: ['Edge', 0],
  opera: ['Opera', 0, (version) => version + 14],
  op_mob: ['Opera Mobile', 0, (version) => Math.floor(87 + (version - 62) * 2)],
  samsung: ['Samsung Internet', 0, (version) => Math.floor(87 + (version - 14) * (version < 22 ? 3.2 : 3.05))],
  and_qq: ['QQ Browser', 0, () => 86],
  and_uc: ['UC Browser', 0, () => 100],
  baidu: ['Baidu Browser', 0, () => 76],
  firefox: ['Firefox', 1],
  and_ff: ['Firefox for Android', 1],
  kaios: ['KaiOS', 1, (version) => (version < 3 ? 48 : 84)],
  safari: ['Safari', 2],
  ios_saf: ['Safari on iOS', 2],
}

/** The browsers of the `targets` option. */
export class Browsers {
  constructor(
    /** As Browserslist writes them: `firefox 91`. */
    readonly list: readonly string[],
    /** Of the files in which the project names them, or could. */
    readonly snapshot = new Snapshot(fs),
  ) {}

  /** The name of one that lacks a feature: the oldest version of the first such. One of no known engine lacks all. */
  lacking(since: Since): string | undefined {
    let found: { id: string; name: string } | undefined
    for (const entry of this.list) {
      const [id, written] = entry.split(' ')
      const [name = id, engine, follow = Number] = FAMILIES[id] ?? []
      const version = written === 'TP' ? Infinity : parseFloat(written)
      const lacks = id !== 'node' && (engine === undefined || follow(version) < since[engine])
      if (lacks && id === (found?.id ?? id)) found = { id, name: `${name} ${written.split('-')[0]}` }
    }
    return found?.name
  }
}

/** Lowering is asked for, so unlike optimising it cannot be left out in silence. */
export function requireForTargets<Library>(name: string): Library {
  try {
    return createRequire(import.meta.url)(name) as Library
  } catch (thrown) {
    const notes = [(thrown as Error).message.split('\n')[0]]
    throw error(
      'missing-library',
      `The \`targets\` option needs the package \`${name}\`, which cannot be loaded. Install it.`,
      { notes },
    )
  }
}

const CONFIG_NAMES = ['browserslist', '.browserslistrc', 'package.json']

/** Of the process, as Browserslist's own caches are. */
const known = new SnapshotCache<Browsers>(fs, 'the list of browsers')

export function browsersFor(targets: string | string[], root: string): Browsers {
  return known.get(`${root}\0${targets}`, (snapshot) => resolve(targets, root, snapshot)).value
}

function resolve(targets: string | string[], root: string, snapshot: Snapshot): Browsers {
  const browserslist = requireForTargets<Browserslist>('browserslist')
  const isOwn = `${targets}` === 'browserslist'
  // Development gets what production does, so that a difference shows before the release.
  const options = { path: root, env: process.env.BROWSERSLIST_ENV ?? 'production' }
  try {
    if (isOwn) noteConfigFiles(browserslist, root, snapshot)
    if (isOwn && !browserslist.loadConfig(options))
      throw new Error('The project has no `browserslist` key in its package.json, and no .browserslistrc.')
    const list = browserslist(isOwn ? undefined : targets, options)
    if (list.length === 0) throw new Error('It matches no browser.')
    return new Browsers(list, snapshot)
  } catch (thrown) {
    const message = `The \`targets\` option, \`${targets}\`, cannot be used. ${(thrown as Error).message}`
    throw Object.assign(error('invalid-option', message), { dependencies: snapshot.paths })
  }
}

function noteConfigFiles(browserslist: Browserslist, root: string, snapshot: Snapshot): void {
  browserslist.clearCaches()
  for (const folder of ancestorsOf(root)) {
    for (const name of CONFIG_NAMES) snapshot.read(path.join(folder, name))
    if (path.dirname(browserslist.findConfigFile(folder) ?? '') === folder) return
  }
}
