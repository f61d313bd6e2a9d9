// A project may use a package that only Tailwind had it install, such as postcss-import or glob.
import { setJson } from '../edit/json'
import { configsWith, findPluginEntries, nameOf } from '../survey/postcss'
import type { Member } from '../survey/workspace'
import { sectionOfBuild, TAILWINDS_OWN } from './manifest'
import type { Job } from './recipe'

/** What Tailwind 3 brings along, for a project that is not installed. */
const USUAL_GUESTS = { 'postcss-import': '^15.1.0', 'postcss-nested': '^6.2.0' }

/** The packages that Tailwind's own have installed, however deep, each with the range that keeps it. */
function guestsOf(member: Member, major: number): Map<string, string> {
  const own = ['tailwindcss', ...TAILWINDS_OWN]
  const guests = new Map(
    Object.entries(member.installed('tailwindcss')?.dependencies ?? (major === 3 ? USUAL_GUESTS : {})),
  )
  const hosts = new Set([...own, ...guests.keys()])
  for (const host of hosts)
    for (const name of Object.keys(member.installed(host)?.dependencies ?? {})) {
      const version = hosts.has(name) ? undefined : member.installed(name)?.version
      if (version) guests.set(name, `^${version}`)
      hosts.add(name)
    }
  for (const name of guests.keys()) if (/^@tailwindcss\/(?:oxide|node)/.test(name)) guests.delete(name)
  return guests
}

/** Whether a script of the manifest runs one of the package's commands. */
function runsCommandOf(member: Member, name: string): boolean {
  const bin = member.installed(name)?.bin
  const commands = typeof bin === 'string' ? [name.replace(/.*\//, '')] : Object.keys(bin ?? {})
  const steps = Object.values(member.manifest.scripts ?? {}).flatMap((script) => script.split(/[&|;]+/))
  const run = steps.map((step) =>
    step
      .trim()
      .split(/\s+/)
      .find((word) => !/=|^(?:npx|(?:cross-)?env)$/.test(word)),
  )
  return commands.some((command) => run.includes(command))
}

export function keepGuests({ draft, member, workspace, major }: Job): void {
  const guests = [...guestsOf(member, major)].filter(
    ([name]) => !member.sectionOf(name) && !workspace.root.sectionOf(name),
  )
  if (guests.length === 0) return
  const names = guests.map(([name]) => name)
  const mention = new RegExp(`["'\`](?:${names.join('|').replaceAll('.', '\\.')})["'\`/]|plugins`)
  const requests = configsWith(draft, member, mention).flatMap((file) => {
    const script = draft.script(file)
    return script ? [...script.requests, ...findPluginEntries(script, names).map(({ name }) => name)].map(nameOf) : []
  })
  for (const [name, range] of guests) {
    if (!requests.some((request) => `${request}/`.startsWith(`${name}/`)) && !runsCommandOf(member, name)) continue
    setJson(draft, member.manifestFile, [sectionOfBuild(member), name], range, `${name}, which Tailwind brought along`)
  }
}
