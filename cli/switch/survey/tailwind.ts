// Which packages of a workspace use Tailwind, and which version.
import fs from 'node:fs'
import path from 'node:path'
import { isCssModule, isStylesheet, isTestFile } from '../../../project/disk/file-kinds'
import { readText } from '../../../project/disk/files'
import { relativePath } from '../../../project/disk/paths'
import { looksLikeRoot } from '../../../project/pipeline/roots-on-disk'
import { parseVersion, type Version, versionOf } from './versions'
import type { Member, Workspace } from './workspace'

export const STAND_IN_FOLDER = '.weftcss/tailwindcss'

/** The packages that run Tailwind 4 in a tool. */
export const ADAPTERS = ['postcss', 'vite', 'cli', 'webpack', 'turbopack'].map((name) => `@tailwindcss/${name}`)
/** Tailwind 2 under other names. */
export const OTHER_BUILDS = ['@tailwindcss/postcss7-compat', '@tailwindcss/jit']
/** These bring Tailwind 3 along, and load it by its name. */
const HOSTS = ['@astrojs/tailwind', '@nuxtjs/tailwindcss']

export const TAILWIND_CONFIG = /^tailwind(?:[.-].*)?[.-]config(?:\..*)?\.[cm]?[jt]s$/

/** A package that uses Tailwind. */
export interface User {
  member: Member
  major: number
  /** Nothing if neither the install nor the manifest tells. */
  version?: Version
  /** The stylesheets that ask for utilities. */
  roots: string[]
  /** An earlier run has switched it. */
  isSwitched: boolean
}

export const faceOf = ({ major }: User): 3 | 4 => (major >= 4 ? 4 : 3)

export function declaresTailwind(member: Member): boolean {
  return ['tailwindcss', ...ADAPTERS, ...OTHER_BUILDS, ...HOSTS].some((name) => member.sectionOf(name))
}

/** `sharesConfig` tells of a package whose PostCSS config, with Tailwind in it, lies in another. */
export function findUsers({ members }: Workspace, sharesConfig: (member: Member) => boolean): User[] {
  const users = members.flatMap((member): User[] => {
    const roots = member.files.filter((file) => isRoot(member, file))
    const hasConfig = member.files.some((file) => TAILWIND_CONFIG.test(path.basename(file)))
    if (!declaresTailwind(member) && roots.length === 0 && !hasConfig && !sharesConfig(member)) return []
    const bySigns = majorBySigns(member, roots, hasConfig)
    const found = tailwindVersionOf(member)
    // A copy that the package does not list may be another package's, or a plugin's peer.
    const version =
      found && !declaresTailwind(member) && bySigns >= 0 && found[0] >= 4 !== bySigns >= 4 ? undefined : found
    const isLinked = !!member.dependencies.tailwindcss?.endsWith(STAND_IN_FOLDER)
    const isSwitched = isLinked && !ADAPTERS.some((name) => member.sectionOf(name))
    return [{ member, version, major: version?.[0] ?? bySigns, roots, isSwitched }]
  })
  const usual = users.find(({ major }) => major >= 0)?.major ?? 4
  return users.map((user) => (user.major < 0 ? { ...user, major: usual } : user))
}

function isRoot({ folder }: Member, file: string): boolean {
  return (
    isStylesheet(file) &&
    !isCssModule(file) &&
    !isTestFile(relativePath(folder, file)) &&
    looksLikeRoot(readText(fs, file))
  )
}

function tailwindVersionOf(member: Member): Version | undefined {
  const range = member.dependencies.tailwindcss
  if (range?.endsWith(STAND_IN_FOLDER)) {
    const manifest = readText(fs, path.resolve(member.folder, range.replace(/^\w+:/, ''), 'package.json'))
    return parseVersion(/"version": "(.*)"/.exec(manifest)?.[1])
  }
  // An adapter brings its own copy, whatever else is installed.
  const name = [...ADAPTERS, OTHER_BUILDS[0], 'tailwindcss'].find((each) => member.sectionOf(each))
  const version = versionOf(member, name ?? 'tailwindcss')
  return name && ADAPTERS.includes(name) && version?.[0] !== 4 ? undefined : version
}

/** -1 if there is no sign. */
function majorBySigns(member: Member, roots: string[], hasConfig: boolean): number {
  if (ADAPTERS.some((name) => member.sectionOf(name))) return 4
  if (roots.some((file) => /@(?:import|use)\s+["']tailwindcss["']/.test(readText(fs, file)))) return 4
  return hasConfig || roots.length > 0 || HOSTS.some((name) => member.sectionOf(name)) ? 3 : -1
}
