// The folder `.weftcss`, which a project commits.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { version } from '../../../package.json'
import { STAND_IN_FORMAT, standInFiles } from '../../../stand-in/folder'
import type { Draft } from '../edit/draft'
import { lineEndOf } from '../edit/editor'
import { Refusal } from '../failures'
import { git } from '../survey/git'
import type { Workspace } from '../survey/workspace'
import type { Source } from './manifest'

export function writeStandIn(draft: Draft, folder: string, face: 3 | 4): void {
  const manifest = draft.read(path.join(folder, 'package.json')) ?? ''
  const isCurrent =
    Number(/"standIn": (\d+)/.exec(manifest)?.[1]) >= STAND_IN_FORMAT && manifest.includes(`"version": "${face}.`)
  for (const [name, text] of Object.entries(standInFiles(face))) {
    const file = path.join(folder, name)
    if (!isCurrent || draft.read(file) === undefined) draft.write(file, text, `the stand-in for Tailwind ${face}`)
  }
  // As by a rule such as `.*`. The folder's own rules cover what is in it.
  const owner = path.dirname(path.dirname(folder))
  if (!git(owner, ['check-ignore', '--no-index', '.weftcss/']) || git(owner, ['check-ignore', 'package.json'])) return
  const rules = draft.read(path.join(owner, '.gitignore')) ?? ''
  const lineEnd = lineEndOf(rules)
  draft.write(
    path.join(owner, '.gitignore'),
    `${rules}${/(?:^|\n)$/.test(rules) ? '' : lineEnd}!/.weftcss${lineEnd}`,
    'the stand-in must be committed',
  )
}

/** What the project installs weftcss from. One that runs it through `npx` alone gets a copy of this package. */
export function sourceOfWeftcss(draft: Draft, { root, members }: Workspace): Source {
  const holder = members.find((member) => member.sectionOf('weftcss'))
  if (holder) return { spec: holder.dependencies.weftcss, folder: holder.folder }
  const name = `.weftcss/weftcss-${version}.tgz`
  draft.write(path.join(root.folder, name), packOwnFiles(), 'weftcss itself, as the project did not list it')
  return { spec: `file:${name}`, folder: root.folder }
}

function packOwnFiles(): Buffer {
  const manifestFile = require.resolve('weftcss/package.json')
  // With its scripts, npm would build the package again, from sources that an install does not have.
  const { scripts, devDependencies, ...manifest } = JSON.parse(fs.readFileSync(manifestFile, 'utf8'))
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-'))
  try {
    for (const name of [...manifest.files, 'LICENSE'])
      fs.cpSync(path.join(path.dirname(manifestFile), name), path.join(folder, name), { recursive: true })
    fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest, null, 2))
    const { status } = spawnSync('npm pack --silent', { cwd: folder, shell: true, stdio: 'ignore' })
    const tarball = path.join(folder, `weftcss-${version}.tgz`)
    if (status !== 0 || !fs.existsSync(tarball))
      throw new Refusal('Install weftcss in the project first, from its tarball or its git URL.')
    return fs.readFileSync(tarball)
  } finally {
    fs.rmSync(folder, { recursive: true, force: true })
  }
}
