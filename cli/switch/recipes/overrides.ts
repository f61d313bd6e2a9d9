// Makes other packages take the stand-in too.
import path from 'node:path'
import { relativePath } from '../../../project/disk/paths'
import type { Draft } from '../edit/draft'
import { lineEndOf } from '../edit/editor'
import { setJson } from '../edit/json'
import type { Manager } from '../survey/manager'
import { faceOf } from '../survey/tailwind'
import { parseVersion } from '../survey/versions'
import { isOwnPackage, type Manifest, type Member } from '../survey/workspace'
import { TAILWINDS_OWN } from './manifest'
import type { Job } from './recipe'

const YAML_OVERRIDES = /^overrides:[ \t]*(?:\{\})?(.*)((?:\r?\n(?:[ \t#].*|(?=\r?\n)))*)/m
const YAML_OVERRIDE = /\r?\n +["']?tailwindcss["']?:.*/
const BRING_TAILWIND = ['react-scripts', '@nuxtjs/tailwindcss']

/** Whether a dependency would get a Tailwind of its own, or would have npm refuse the stand-in as its peer. */
export function needsOverride(job: Job, manager: Manager): boolean {
  const { draft, member, major, workspace } = job
  if (hasOverride(draft, workspace.root)) return true
  const face = faceOf(job)
  const fitsFace = new RegExp(
    String.raw`^\s*(?:[*x]|(?:\^|>=?\s*)v?${face}[\w.-]*|${face}(?:\.[x*])*|>=?\s*[0-${face}][\w.-]*)\s*$`,
  )
  return Object.keys(member.dependencies).some((name) => {
    if (name === 'tailwindcss' || TAILWINDS_OWN.includes(name)) return false
    const installed = member.installed(name)
    if (!installed) return BRING_TAILWIND.includes(name) || (major < 3 && manager === 'npm')
    const own = isOwnPackage(workspace, name) ? undefined : parseVersion(installed.dependencies?.tailwindcss)
    const peer = installed.peerDependencies?.tailwindcss
    return own?.[0] === face || (manager === 'npm' && !!peer && !peer.split('||').some((part) => fitsFace.test(part)))
  })
}

/** One that pins the real Tailwind would win over the link. */
function hasOverride(draft: Draft, { folder, manifest }: Member): boolean {
  const tables = [manifest.overrides, manifest.resolutions, (manifest.pnpm as Manifest | undefined)?.overrides]
  const yaml = YAML_OVERRIDES.exec(draft.read(path.join(folder, 'pnpm-workspace.yaml')) ?? '')?.[2] ?? ''
  return tables.some((table) => Object(table).tailwindcss) || YAML_OVERRIDE.test(yaml)
}

/** Makes the packages that depend on Tailwind themselves, or want another version as a peer, take the stand-in. */
export function overrideTailwind(draft: Draft, root: Member, manager: Manager, standIn: string): void {
  const link = `file:${relativePath(root.folder, standIn)}`
  const reason = 'other packages get the stand-in too'
  const yaml = path.join(root.folder, 'pnpm-workspace.yaml')
  const text = draft.read(yaml)
  if (
    manager === 'pnpm' &&
    text !== undefined &&
    !(root.manifest.pnpm as { overrides?: object } | undefined)?.overrides
  )
    return draft.write(yaml, withYamlOverride(text, link), reason)
  const keys = {
    npm: ['overrides'],
    bun: ['overrides'],
    pnpm: ['pnpm', 'overrides'],
    yarn: ['resolutions'],
    berry: ['resolutions'],
  }[manager]
  setJson(draft, root.manifestFile, [...keys, 'tailwindcss'], manager === 'npm' ? '$tailwindcss' : link, reason)
}

function withYamlOverride(text: string, link: string): string {
  const lineEnd = lineEndOf(text)
  const indent = /^ +(?=\S)/m.exec(text)?.[0] ?? '  '
  const block = YAML_OVERRIDES.exec(text)
  if (!block)
    return `${text.trimEnd()}${text.trim() && lineEnd.repeat(2)}overrides:${lineEnd}${indent}tailwindcss: ${link}${lineEnd}`
  const others = block[2].replace(YAML_OVERRIDE, '')
  const line = `${lineEnd}${/\n( +)\S/.exec(block[2])?.[1] ?? indent}tailwindcss: ${link}`
  return `${text.slice(0, block.index)}overrides:${block[1] && ` ${block[1]}`}${line}${others}${text.slice(block.index + block[0].length)}`
}
