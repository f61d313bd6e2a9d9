// A throwaway npm workspace with Next.js and the built weftcss installed, and no Tailwind.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { installedOnce } from '../../support/fetched.mjs'

export const REPOSITORY = path.resolve(import.meta.dirname, '../../..')
/** Those beside the repository's own. */
const RELEASES = {
  15: ['next@15.5.31', '@next/mdx@15.5.28'],
  rspack: ['next@16.3.4', 'next-rspack@16.3.4'],
}

export type Files = Record<string, string | Buffer | { link: string }>

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    if (typeof content === 'string' || Buffer.isBuffer(content)) fs.writeFileSync(file, content)
    else fs.symlinkSync(content.link, file, 'junction')
  }
}

export function temporaryFolder() {
  return fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-site-')))
}

/** They are fetched on first use, and kept. */
export function folderWith(packages: string[]) {
  return installedOnce(path.join(os.tmpdir(), `weftcss-${packages.join('+').replace(/[@/]/g, '-')}`), packages)
}

/** Turbopack follows no symbolic link out of its root, so packages are copied, by hard links where that works. */
function copyFolder(from: string, to: string) {
  fs.mkdirSync(to, { recursive: true })
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [path.join(from, entry.name), path.join(to, entry.name)]
    if (entry.isDirectory()) copyFolder(source, target)
    else if (entry.isFile() && !entry.name.endsWith('.map')) {
      try {
        fs.linkSync(source, target)
      } catch {
        fs.copyFileSync(source, target)
      }
    }
  }
}

/** Those that a package does not hold in its own `node_modules`. */
function dependenciesOf(folder: string, top = folder): string[] {
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
  return Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }).flatMap((name) => {
    const nested = [folder, top].map((each) => path.join(each, 'node_modules', name)).find(fs.existsSync)
    return folder !== REPOSITORY && nested ? dependenciesOf(nested, top) : name
  })
}

/** Copies packages, and all that they depend on, from the `node_modules` in `source`. */
function install(workspace: string, source: string, names: string[]) {
  for (const name of names) {
    const [from, to] = [source, workspace].map((folder) => path.join(folder, 'node_modules', name))
    if (fs.existsSync(to) || !fs.existsSync(from)) continue
    copyFolder(from, to)
    install(workspace, source, dependenciesOf(from))
  }
}

/** `release` is one of ours, or the packages to fetch. */
export function createWorkspace(release: 15 | 16 | 'rspack' | string[], files: Files, packages: string[] = []) {
  const workspace = temporaryFolder()
  writeFiles(workspace, {
    'package.json': JSON.stringify({ private: true, workspaces: ['apps/*', 'packages/*'] }),
    'package-lock.json': '{}',
    ...files,
  })
  const weftcss = path.join(workspace, 'node_modules/weftcss')
  for (const name of ['package.json', 'dist'])
    fs.cpSync(path.join(REPOSITORY, name), path.join(weftcss, name), { recursive: true })
  // Its own, since Next.js pins another PostCSS.
  install(weftcss, REPOSITORY, dependenciesOf(REPOSITORY))
  const source = release === 16 ? REPOSITORY : folderWith(Array.isArray(release) ? release : RELEASES[release])
  install(workspace, source, ['next', '@next/mdx', 'next-rspack', 'react', 'react-dom'])
  install(workspace, REPOSITORY, ['react', 'react-dom', ...packages])
  return workspace
}

export function removeFolder(folder: string | undefined) {
  if (folder) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}
