// The dependencies of a package: the stand-in in place of Tailwind, and weftcss beside it.
import path from 'node:path'
import { relativePath } from '../../../project/disk/paths'
import type { Draft } from '../edit/draft'
import { deleteJson, setJson } from '../edit/json'
import { configsWith } from '../survey/postcss'
import { ADAPTERS, OTHER_BUILDS } from '../survey/tailwind'
import { type Member, type Section, SECTIONS } from '../survey/workspace'
import type { Job } from './recipe'

export const TAILWINDS_OWN = [...ADAPTERS, ...OTHER_BUILDS, '@tailwindcss/nesting', 'tailwindcss-cli']

/** Where weftcss comes from: a range, a URL, or a path from `folder`. */
export interface Source {
  spec: string
  folder: string
}

export function specFrom({ spec, folder }: Source, member: Member): string {
  const [, protocol, named] = /^(file:|link:|portal:|(?=\.\.?\/))(.+)$/.exec(spec) ?? []
  if (!named || path.isAbsolute(named) || folder === member.folder) return spec
  return `${protocol || 'file:'}${relativePath(member.folder, path.resolve(folder, named))}`
}

/** The section in which the build's packages are. A host that installs no development packages needs them there. */
export function sectionOfBuild(member: Member): Section {
  return ['tailwindcss', ...TAILWINDS_OWN].some((name) => member.manifest.dependencies?.[name])
    ? 'dependencies'
    : 'devDependencies'
}

/** `isLoadedAtRunTime`: as by `next start`, which reads the config. */
export function addWeftcss(draft: Draft, member: Member, source: Source, isLoadedAtRunTime = false): void {
  const { manifestFile } = member
  const present = SECTIONS.find((section) => JSON.parse(draft.read(manifestFile)!.trimStart())[section]?.weftcss)
  const wanted = isLoadedAtRunTime ? 'dependencies' : sectionOfBuild(member)
  if (present === wanted || present === 'dependencies') return
  const reason = present ? 'weftcss moves to "dependencies"' : 'weftcss'
  setJson(draft, manifestFile, [wanted, 'weftcss'], member.dependencies.weftcss ?? specFrom(source, member), reason)
  if (present) deleteJson(draft, manifestFile, [present, 'weftcss'], reason)
}

export function linkStandIn(draft: Draft, member: Member, standIn: string): void {
  const sections = SECTIONS.filter((section) => member.manifest[section]?.tailwindcss)
  for (const section of sections.length > 0 ? sections : [sectionOfBuild(member)])
    setJson(
      draft,
      member.manifestFile,
      [section, 'tailwindcss'],
      `file:${relativePath(member.folder, standIn)}`,
      'the stand-in as tailwindcss',
    )
}

/** Its engine's packages go too, unless a script of the project loads one. */
export function removeTailwindsOwn({ draft, member }: Job): void {
  const usesEngine = configsWith(draft, member, /@tailwindcss\/(?:oxide|node)/).some(
    (file) => file !== member.manifestFile,
  )
  const goes = (name: string): boolean =>
    TAILWINDS_OWN.includes(name) || (!usesEngine && /^@tailwindcss\/(?:oxide|node$)/.test(name))
  for (const section of SECTIONS)
    for (const name of Object.keys(member.manifest[section] ?? {}).filter(goes))
      deleteJson(draft, member.manifestFile, [section, name], `no ${name}`)
}
