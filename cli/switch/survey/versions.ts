import type { Member } from './workspace'

export type Version = readonly [major: number, minor: number, patch: number]

export function parseVersion(text: string | undefined): Version | undefined {
  const match = /^(?:npm:.+@)?[\^~>=v\s]*(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(text ?? '')
  return match ? [Number(match[1]), Number(match[2] ?? 0), Number(match[3] ?? 0)] : undefined
}

export function isBelow(version: Version, limit: Version): boolean {
  const index = version.findIndex((part, at) => part !== limit[at])
  return index >= 0 && version[index] < limit[index]
}

/** The installed version of a package, or the lowest in its range where the install is missing or out of date. */
export function versionOf(member: Member, name: string): Version | undefined {
  const range = member.dependencies[name]
  const [lowest, installed] = [parseVersion(range), parseVersion(member.installed(name)?.version)]
  return installed && (!lowest || lowest[0] === installed[0] || range.includes('>')) ? installed : lowest
}
