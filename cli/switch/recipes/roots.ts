// What Tailwind's place and options in PostCSS meant for each root stylesheet must hold under the loader too.
import path from 'node:path'
import { isStylesheet } from '../../../project/disk/file-kinds'
import { isInside } from '../../../project/disk/paths'
import { keyOf, type Script } from '../edit/script'
import { Unusual } from '../failures'
import { findPluginEntries, findPostcssConfig, type PluginEntry } from '../survey/postcss'
import type { GraphApp, Job } from './recipe'
import { addDirectives, pathFrom } from './stylesheets'

/** The loader runs before all PostCSS plugins. It does the work of these itself, or is not touched by it. */
const MAY_RUN_LATER =
  /^(?:postcss-import|postcss-nest(?:ed|ing)|@?tailwindcss\/nesting.*|autoprefixer|postcss-flexbugs-fixes|postcss-focus-visible|postcss-100vh-fix|postcss-preset-env|cssnano)$/
const LONGEST_NAME = 60

export const rootsIn = ({ roots }: Job, { folder }: GraphApp): string[] =>
  roots.filter((root) => isInside(folder, root))

/** `lists` are the files that list Tailwind as a plugin. The result tells whether the roots have different configs. */
export function keepSettings(job: Job, app: GraphApp, lists: string[]): boolean {
  const { draft, show } = job
  const roots = rootsIn(job, app)
  const namedBy = (file: string): (string | undefined)[] =>
    findPluginEntries(draft.script(file)!).map((entry) => readEntry(job, app, draft.script(file)!, entry))
  const [first] = lists.filter((file) => namedBy(file).some(Boolean))
  if (first && roots.length === 0) throw new Unusual(`only ${show(first)} names Tailwind's config`)

  for (const root of roots.filter((each) => first && !configOf(job, each))) {
    // postcss-loader takes the PostCSS config that is nearest to a stylesheet.
    const nearest = findPostcssConfig(job.workspace, path.dirname(root))
    const [config, ...others] = new Set((nearest && lists.includes(nearest) ? [nearest] : lists).flatMap(namedBy))
    if (others.length > 0) throw new Unusual('it runs Tailwind with several configs')
    if (config && !root.endsWith('.css')) throw new Unusual(`only ${show(first)} names the config of ${show(root)}`)
    if (config)
      addDirectives(draft, root, 'config', [pathFrom(root, config)], '@config, which the PostCSS config named')
  }

  const hasSeparateConfigs = job.major < 4 && new Set(roots.map((root) => configOf(job, root))).size > 1
  const follower = hasSeparateConfigs || (job.major >= 4 && roots.length > 1) ? findFollower(job, app) : undefined
  if (follower) throw new Unusual(`${show(follower)} does not say which of several root stylesheets it follows`)
  return hasSeparateConfigs
}

/** The config that an entry names, unless weftcss finds that one by itself. */
function readEntry(job: Job, app: GraphApp, script: Script, { before, options }: PluginEntry): string | undefined {
  const earlier = before.find((name) => !MAY_RUN_LATER.test(name))
  if (earlier)
    throw new Unusual(
      `${earlier.length > LONGEST_NAME ? 'another plugin' : `\`${earlier}\``} must run before Tailwind's step`,
    )
  const given = script.valueOf(options)
  if (!given || given.type === 'BooleanLiteral') return undefined
  const keys = given.type === 'ObjectExpression' ? given.properties.map(keyOf) : undefined
  if (keys?.every((key) => key === 'optimize' || key === 'transformAssetUrls')) return undefined

  const stem = script.pathOf(keys?.join() === 'config' ? script.valueAt(given, 'config') : given, app.folder)
  const config = stem && [stem, `${stem}.js`].find((file) => job.draft.read(file) !== undefined)
  if (!config) throw new Unusual(`Tailwind's plugin has options in ${job.show(script.file)}`)
  const usual = job.member.files.filter(
    (file) => path.dirname(file) === app.folder && /^tailwind\.config\.\w+$/.test(path.basename(file)),
  )
  return usual.length === 1 && usual[0] === config ? undefined : config
}

function configOf({ draft }: Job, root: string): string | undefined {
  const named = /@config\s+["']([^"']+)/.exec(draft.read(root)!.replace(/\/\*[^]*?\*\//g, ''))?.[1]
  return named && path.resolve(path.dirname(root), named)
}

/** A stylesheet that needs a theme, names none, and is no part of another. */
function findFollower({ draft, member, roots }: Job, app: GraphApp): string | undefined {
  const files = member.files.filter(
    (file) => isInside(app.folder, file) && (isStylesheet(file) || /\.(?:vue|svelte)$/.test(file)),
  )
  const imports = files.flatMap((file) => draft.read(file)!.match(/@(?:import|use)\b.*/g) ?? []).join()
  return files.find((file) => {
    const text = draft.read(file)!
    const isPart = isStylesheet(file) && imports.includes(path.parse(file).name.replace(/^_/, ''))
    return !roots.includes(file) && !isPart && /@apply\b|\btheme\(/.test(text) && !/@(?:reference|config)\b/.test(text)
  })
}
