// Gives an app the module graph where its page stays the same under it, and leaves it to PostCSS elsewhere.
import path from 'node:path'
import { isTestFile } from '../../../project/disk/file-kinds'
import { isInside, relativePath } from '../../../project/disk/paths'
import { Refusal, Unusual } from '../failures'
import { filesWithPlugin, findPostcssConfig } from '../survey/postcss'
import { findNextApps } from './next'
import { findTailwindConfigs } from './older'
import { dropPlugin } from './postcss'
import type { GraphApp, Job } from './recipe'
import { keepSettings } from './roots'
import { addSources } from './sources'
import { findWebpackApps } from './webpack'
import { findWrappedApps } from './webpack-wrappers'

const TAILWIND_LOADER = /@tailwindcss\/(?:webpack|turbopack)/

/** The tools that now have the graph. */
export async function wireGraph(job: Job): Promise<string[]> {
  const { draft, workspace } = job
  const wrapped = findWrappedApps(job)
  const wired: string[] = []
  for (const app of [...findNextApps(job), ...(wrapped.length > 0 ? wrapped : findWebpackApps(job))]) {
    const candidates = [findPostcssConfig(workspace, app.folder), ...app.configs, ...otherPostcssConfigs(job, app)]
    const lists = [...new Set(candidates.flatMap((config) => filesWithPlugin(draft, workspace, config)))]
    const hasLoader = app.configs.some((config) => TAILWIND_LOADER.test(draft.read(config)!))
    if (lists.length === 0 && !hasLoader) continue

    const reason = draft.attempt(() => {
      app.wire(keepSettings(job, app, lists))
      if (job.major < 3 && !namesContent(job))
        throw new Unusual('its Tailwind config names no templates, so the disk must be searched')
    })
    if (reason) {
      explainFallback(job, app, reason, lists.length > 0)
      continue
    }
    for (const file of lists.filter((each) => isInside(app.folder, each))) dropPlugin(job, file, app.loneConfig)
    if (job.major >= 4) await addSources(job, app)
    wired.push(app.tool)
  }
  return [...new Set(wired)]
}

function explainFallback({ note, show }: Job, app: GraphApp, reason: string, hasPostcss: boolean): void {
  const where = app.configs.length > 0 ? show(app.configs[0]) : app.tool
  const lines = (app.byHand ?? []).map((line) => `\n    ${line}`).join('')
  if (!hasPostcss)
    throw new Refusal(
      `Cannot edit ${where}: ${reason}. Put these in place of Tailwind's loader, and run this again:${lines}`,
    )
  note(
    `${where} does not get the module graph, as ${reason}. weftcss runs in PostCSS there, and reads the files that Tailwind read.${lines && ` These lines would give the graph:${lines}`}`,
  )
}

/** postcss-loader also takes one beside a stylesheet, or one that its options name. */
function otherPostcssConfigs({ member }: Job, app: GraphApp): string[] {
  if (app.tool === 'Next.js') return []
  return member.files.filter(
    (file) =>
      /^\.?postcss.*\.(?:[cm]?[jt]s|json)$/.test(path.basename(file)) && !isTestFile(relativePath(member.folder, file)),
  )
}

function namesContent(job: Job): boolean {
  return findTailwindConfigs(job).some((file) =>
    /\b(?:purge|content)["']?\s*:(?!\s*(?:false|\[\s*\]))/.test(job.draft.read(file)!),
  )
}
