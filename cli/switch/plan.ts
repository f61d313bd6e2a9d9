// Works out every edit of a switch. It writes nothing.
import path from 'node:path'
import { Draft } from './edit/draft'
import { Refusal } from './failures'
import { renameCommands } from './recipes/commands'
import { wireGraph } from './recipes/graph'
import { keepGuests } from './recipes/guests'
import {
  findTailwindBound,
  noteDockerfiles,
  noteInternals,
  noteOtherDefaults,
  notePublished,
  noteShadcn,
} from './recipes/limits'
import { addWeftcss, linkStandIn, removeTailwindsOwn } from './recipes/manifest'
import { removeDeadPreflight, writeTailwindVersion } from './recipes/older'
import { needsOverride, overrideTailwind } from './recipes/overrides'
import { renamePlugins } from './recipes/postcss'
import type { Job } from './recipes/recipe'
import { sourceOfWeftcss, writeStandIn } from './recipes/stand-in'
import { replaceVitePlugin } from './recipes/vite'
import { findManager, type Manager } from './survey/manager'
import { filesWithPlugin, findPostcssConfig } from './survey/postcss'
import { declaresTailwind, faceOf, findUsers, STAND_IN_FOLDER } from './survey/tailwind'
import { findWorkspace, type Member, type Workspace } from './survey/workspace'

export interface Plan {
  workspace: Workspace
  manager: Manager
  draft: Draft
  /** A line for each package that is switched: what it had, and how it gets weftcss. */
  findings: string[]
  notes: string[]
  /** The packages that link the stand-in afterwards. */
  linked: Member[]
  graphRoots: Job['graphRoots']
}

/** Of the packages that need the real Tailwind, this one leaves the stylesheets to another plugin. */
const LEAVES_STYLESHEETS = 'twin.macro'

export async function planSwitch(start: string, show: (file: string) => string): Promise<Plan> {
  const workspace = findWorkspace(start)
  const { root, outsiders } = workspace
  const draft = new Draft()
  const notes = new Set<string>()
  const graphRoots = new Set<string>()
  const note = (text: string): void => void notes.add(text)
  const sharesConfig = ({ folder }: Member): boolean => {
    const config = findPostcssConfig(workspace, folder)
    return !!config && path.dirname(config) === folder && filesWithPlugin(draft, workspace, config).length > 0
  }
  const jobs = findUsers(workspace, sharesConfig).map((user): Job => ({
    ...user,
    draft,
    workspace,
    graphRoots,
    note,
    show,
  }))
  const elsewhere = outsiders.filter(declaresTailwind).map(({ folder }) => show(folder))
  const advice =
    elsewhere.length > 0
      ? `These have Tailwind and an install of their own, so run the switch in each: ${listOf(elsewhere)}.`
      : ''
  if (jobs.length === 0) throw new Refusal(`No package in ${root.folder} uses Tailwind. ${advice}`.trim())
  if (advice) note(advice)

  const bound = new Map(jobs.map((job) => [job, findTailwindBound(job)]))
  const linking = jobs.filter((job) => bound.get(job)!.length === 0)
  const switching = jobs.filter(
    (job) => !job.isSwitched && bound.get(job)!.every((name) => name === LEAVES_STYLESHEETS && job.major >= 3),
  )
  for (const [job, names] of bound) if (names.length > 0) note(describeBound(job, names, switching.includes(job)))
  if (linking.length + switching.length === 0) throw new Refusal([...notes].join('\n'))

  const manager = await findManager(root.folder)
  const findings: string[] = []
  // Every app must have seen a shared PostCSS config before that is edited.
  const graphs = new Map<Job, string[]>()
  for (const job of switching) graphs.set(job, await wireGraph(job))
  const source = switching.length > 0 ? sourceOfWeftcss(draft, workspace) : undefined
  for (const job of switching) {
    const tools = graphs.get(job)!
    findings.push(switchPackage(job, tools, !linking.includes(job)))
    addWeftcss(draft, job.member, source!, tools.includes('Next.js'))
  }

  // One folder serves a workspace whose packages agree on the version.
  const isUniform = new Set(linking.map(faceOf)).size === 1 && linking.length === jobs.length
  for (const job of linking) {
    const linked =
      job.isSwitched && path.resolve(job.member.folder, job.member.dependencies.tailwindcss.replace(/^\w+:/, ''))
    const standIn = linked || path.join((isUniform ? root : job.member).folder, STAND_IN_FOLDER)
    writeStandIn(draft, standIn, faceOf(job))
    if (job.isSwitched) continue
    for (const member of new Set([job.member, ...(isUniform ? [root] : [])])) {
      linkStandIn(draft, member, standIn)
      addWeftcss(draft, member, source!)
      noteDockerfiles({ ...job, member })
    }
    if (isUniform && needsOverride(job, manager)) overrideTailwind(draft, root, manager, standIn)
    noteInternals(job)
    notePublished(job)
    noteShadcn(job)
  }
  for (const job of switching) removeTailwindsOwn(job)
  return {
    workspace,
    manager,
    draft,
    findings,
    graphRoots,
    notes: [...notes],
    linked: linking.map(({ member }) => member),
  }
}

/** The edits of one package's own files. It gives that package's finding. */
function switchPackage(job: Job, graphTools: string[], keepsTailwind: boolean): string {
  const { member, major, version, show } = job
  if (major < 3) writeTailwindVersion(job)
  if (major > 0 && major < 4) removeDeadPreflight(job)
  if (!keepsTailwind) keepGuests(job)
  const hasVite = replaceVitePlugin(job)
  renamePlugins(job, keepsTailwind)
  const hasCommand = renameCommands(job, keepsTailwind)
  noteOtherDefaults(job)

  const hasPostcss =
    hasVite ||
    job.draft.changes.some(({ file, after }) => member.files.includes(file) && after?.includes('weftcss/postcss'))
  const ways = [
    ...graphTools.map((tool) => `the module graph of ${tool}`),
    ...(hasPostcss && graphTools.length === 0 ? ['weftcss/postcss'] : []),
    ...(hasCommand ? ["weftcss's command"] : []),
  ]
  return `${show(member.manifestFile)}: Tailwind ${version?.join('.') ?? major} gives way to ${ways.join(' and ') || 'the stand-in'}.`
}

function describeBound({ member, show }: Job, names: string[], isSwitched: boolean): string {
  const outcome = isSwitched
    ? 'Tailwind stays installed for it, and only the stylesheets are switched'
    : 'that package is not switched'
  return `${listOf(names)} in ${show(member.manifestFile)} cannot run without the real Tailwind, so ${outcome}.`
}

function listOf(names: string[]): string {
  return names.slice(0, 5).join(', ') + (names.length > 5 ? ` and ${names.length - 5} more` : '')
}
