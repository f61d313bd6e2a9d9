// What a switch cannot keep, or cannot do for the user.
import path from 'node:path'
import { builtInNameOf } from '../../../core/config/tailwind-modules'
import { standInFiles } from '../../../stand-in/folder'
import { configsWith, nameOf } from '../survey/postcss'
import { faceOf } from '../survey/tailwind'
import { isOwnPackage } from '../survey/workspace'
import type { Job } from './recipe'

/** The releases whose CSS weftcss gives, by major version. */
const REFERENCES = ['0.7.4', '1.9.6', '2.2.19', '3.4.19', '4.3.5']
/** These use Tailwind's internals, which the stand-in does not have. */
const USES_INTERNALS = ['twin.macro', 'nativewind', 'uniwind', 'twrnc']
/** These run Tailwind 4's own adapters. Any other package that depends on one is found in the install. */
const RUNS_ADAPTER = /^@tailwindcss\/(?:postcss|vite|node|cli|webpack)$/
const DOCKERFILE = /^(?:Dockerfile|Containerfile)|\.dockerfile$/i
const INSTALL =
  /\b(?:npm (?:ci|i|install)|pnpm (?:i|install|fetch)|bun install|yarn(?: install)?(?= *(?:$|--|&&|;|\\)))(?! +(?:-g|--global)\b)(?![\w-])/m
const HOLDS_STAND_IN = /^(?:\.\/?|\.\/\*|.*\.weftcss.*)$/

/** The dependencies of a package that need the real Tailwind. */
export function findTailwindBound({ member, workspace }: Job): string[] {
  return Object.keys(member.dependencies).filter((name) => {
    if (USES_INTERNALS.includes(name)) return true
    if (name.startsWith('@tailwindcss/') || isOwnPackage(workspace, name)) return false
    return Object.keys(member.installed(name)?.dependencies ?? {}).some((each) => RUNS_ADAPTER.test(each))
  })
}

/** A script may load a file of Tailwind's own, such as that of its command. */
export function noteInternals(job: Job): void {
  const { draft, member, note, show } = job
  const served = Object.keys(JSON.parse(standInFiles(faceOf(job))['package.json']).exports)
  const isServed = (request: string): boolean =>
    builtInNameOf(request) !== undefined || served.includes(request.replace('tailwindcss', '.'))
  for (const file of configsWith(draft, member, /["']tailwindcss\/(?:lib|src|dist)\//)) {
    const requests = draft.script(file)?.requests.map(nameOf) ?? []
    const lacking = requests.find((request) => request.startsWith('tailwindcss/') && !isServed(request))
    if (lacking) note(`${show(file)} loads ${lacking}, a part of Tailwind's insides that the stand-in lacks.`)
  }
}

export function noteOtherDefaults({ version, major, note }: Job): void {
  const [had, given] = [version?.join('.'), REFERENCES[major] ?? REFERENCES.at(-1)]
  if (!had || had === given) return
  note(
    `The project had Tailwind ${had}, and weftcss gives the CSS and the defaults of ${given}. ` +
      `What Tailwind changed between the two changes here too. To check the switch alone, move to ${given} first.`,
  )
}

/** An image that copies only the manifest before it installs would lack the folder that the manifest links. */
export function noteDockerfiles({ draft, member, note, show }: Job): void {
  for (const file of member.files.filter((each) => DOCKERFILE.test(path.basename(each)))) {
    const stagesWithStandIn = new Set<string>()
    let [stage, line] = ['', 1]
    for (const instruction of draft.read(file)!.split(/(?<!\\\r?)\n/)) {
      const [keyword, ...words] = instruction
        .trim()
        .split(/[\s",[\]]+/)
        .filter((word) => word && !word.startsWith('--'))
      if (/^FROM$/i.test(keyword)) {
        stage = words[2] ?? `${line}`
        if (stagesWithStandIn.has(words[0])) stagesWithStandIn.add(stage)
      } else if (/^(?:COPY|ADD)$/i.test(keyword)) {
        if (words.slice(0, -1).some((source) => HOLDS_STAND_IN.test(source))) stagesWithStandIn.add(stage)
      } else if (/^RUN$/i.test(keyword) && INSTALL.test(instruction) && !stagesWithStandIn.has(stage))
        note(
          `${show(file)}:${line} installs before it copies the stand-in. Add this above that line:\n    COPY .weftcss .weftcss`,
        )
      line += instruction.split('\n').length
    }
  }
}

export function noteShadcn(job: Job): void {
  if (faceOf(job) === 3 && job.draft.read(path.join(job.member.folder, 'components.json'))?.includes('"tailwind"'))
    job.note(
      "shadcn's command takes the stand-in for Tailwind 4. If it writes `@theme`, move those values to the config.",
    )
}

export function notePublished({ member, note, show }: Job): void {
  const { manifest } = member
  if (!manifest.private && (manifest.exports || manifest.files) && member.sectionOf('tailwindcss') === 'dependencies')
    note(
      `${show(member.manifestFile)} links the stand-in under "dependencies". If you publish that package, move the link to "devDependencies".`,
    )
}
