import fs from 'node:fs'
import path from 'node:path'
import picomatch from 'picomatch'
import { parseFilePattern } from '../../../project/disk/file-pattern'
import { readText } from '../../../project/disk/files'
import { ancestorsOf, relativePath } from '../../../project/disk/paths'
import { listFiles } from '../../../project/sources/list-files'
import { Refusal } from '../failures'
import { git } from './git'

/** The sections of a manifest whose packages are installed for it. */
export const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies'] as const
export type Section = (typeof SECTIONS)[number]

export type Manifest = Partial<Record<Section | 'peerDependencies' | 'scripts', Record<string, string>>> & {
  name?: string
  version?: string
  type?: string
  private?: boolean
  workspaces?: string[] | { packages?: string[] }
  [key: string]: unknown
}

/** One package of a workspace, as it is before the switch. A plain project is a workspace with one. */
export class Member {
  readonly manifestFile: string
  readonly manifest: Manifest
  /** Those that Git does not ignore, and that belong to no package below. */
  readonly files: string[] = []

  constructor(readonly folder: string) {
    this.manifestFile = path.join(folder, 'package.json')
    this.manifest = readManifest(this.manifestFile)
  }

  get dependencies(): Record<string, string> {
    return Object.assign({}, ...SECTIONS.map((section) => this.manifest[section]))
  }

  sectionOf(name: string): Section | undefined {
    return SECTIONS.find((section) => this.manifest[section]?.[name] !== undefined)
  }

  /** The manifest of the copy that this package would load. */
  installed(name: string): Manifest | undefined {
    const file = [...ancestorsOf(this.folder)]
      .map((folder) => path.join(folder, 'node_modules', name, 'package.json'))
      .find((each) => fs.existsSync(each))
    return file ? readManifest(file) : undefined
  }
}

export interface Workspace {
  root: Member
  /** The root comes first. */
  members: Member[]
  /** Folders below it that have a manifest, and an install of their own. */
  outsiders: Member[]
}

function readManifest(file: string): Manifest {
  try {
    return Object(JSON.parse(readText(fs, file)))
  } catch (thrown) {
    throw new Refusal(`${file} is not valid JSON: ${(thrown as Error).message}`)
  }
}

/** The workspace that holds a folder. */
export function findWorkspace(start: string): Workspace {
  const ancestors = [...ancestorsOf(start)]
  const top = ancestors.findIndex((folder) => fs.existsSync(path.join(folder, '.git')))
  const [own, ...outer] = ancestors
    .slice(0, top < 0 ? undefined : top + 1)
    .filter((folder) => fs.existsSync(path.join(folder, 'package.json')))
  if (!own)
    throw new Refusal(
      `There is no package.json in ${start} or above it. Run this in your project, or name it with --cwd.`,
    )
  const root = new Member(outer.find((folder) => memberTest(new Member(folder))(own)) ?? own)
  const isMember = memberTest(root)

  const wants = (_file: string, name: string): boolean => name !== '.weftcss'
  const { files: listed } = listFiles(
    fs,
    parseFilePattern(root.folder, '.', () => true),
    [],
    wants,
  )
  const files = [...new Set([...listed, ...listTracked(root.folder)])]
  const packages = new Map([[root.folder, root]])
  for (const file of files) {
    const folder = path.dirname(file)
    if (path.basename(file) === 'package.json' && !packages.has(folder) && (isMember(folder) || isProject(file)))
      packages.set(folder, new Member(folder))
  }
  for (const file of files)
    packages.get([...ancestorsOf(path.dirname(file))].find((folder) => packages.has(folder))!)!.files.push(file)
  const others = [...packages.values()].slice(1)
  return {
    root,
    members: [root, ...others.filter(({ folder }) => isMember(folder))],
    outsiders: others.filter(({ folder }) => !isMember(folder)),
  }
}

/** A config may be committed though a rule ignores it. */
function listTracked(folder: string): string[] {
  const names = git(folder, ['ls-files', '-z', '--cached', '--ignored', '--exclude-standard'])?.split('\0') ?? []
  return names
    .filter((name) => !/(?:^|\/)(?:node_modules|\.weftcss)\//.test(name))
    .map((name) => path.join(folder, name))
    .filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile())
}

/** Whether a package of the workspace has this name. */
export function isOwnPackage({ members }: Workspace, name: string): boolean {
  return members.some(({ manifest }) => manifest.name === name)
}

/** A manifest with no dependencies only sets a folder's module type, and one that is no JSON is a template. */
function isProject(manifestFile: string): boolean {
  const text = readText(fs, manifestFile)
  try {
    return SECTIONS.some((section) => JSON.parse(text)?.[section])
  } catch (thrown) {
    if (thrown instanceof SyntaxError) return false
    throw thrown
  }
}

function memberTest({ folder: root, manifest: { workspaces } }: Member): (folder: string) => boolean {
  const listed = (Array.isArray(workspaces) ? workspaces : workspaces?.packages) ?? []
  const globs = [...listed, ...pnpmGlobs(root)].map((glob) => glob.replace(/^(!?)\.\/|\/$/g, '$1'))
  const ignore = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))
  const wanted = globs.filter((glob) => glob && !glob.startsWith('!'))
  return (folder) => wanted.length > 0 && picomatch.isMatch(relativePath(root, folder), wanted, { ignore })
}

function pnpmGlobs(root: string): string[] {
  const text = readText(fs, path.join(root, 'pnpm-workspace.yaml')).replace(/(^|\s)#.*/g, '$1')
  const list = /^["']?packages["']?:\s*(\[[^\]]*\]|(?:\s*-.*)+)/m.exec(text)?.[1] ?? ''
  const items = list.startsWith('[') ? list.slice(1, -1).split(/,(?![^{]*\})/) : list.split(/^\s*-/m)
  return items.map((item) => item.trim().replace(/^["']|["']$/g, ''))
}
