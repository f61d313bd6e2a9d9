// Tailwind in lists of PostCSS plugins. The stand-in of version 3 is such a plugin itself, so that name can stay.
import path from 'node:path'
import type { Node } from '@babel/types'
import { configsWith, findPluginEntries, nameOf, POSTCSS_CONFIG } from '../survey/postcss'
import { OTHER_BUILDS } from '../survey/tailwind'
import type { GraphApp, Job } from './recipe'

/** Besides the app's bundler, these read the PostCSS config. */
const OTHER_READERS =
  /^(?:vite|vitest|storybook|@storybook\/.*|cypress|postcss-cli|parcel|tsup|rollup|gulp-postcss|styled-jsx-plugin-postcss|@ladle\/react|react-cosmos|svelte-preprocess|postcss-load-config|esbuild.*postcss.*|@playwright\/experimental-ct-.*)$/

/** Gives each plugin that is going away its new name. Where Tailwind stays installed, `tailwindcss` goes too. */
export function renamePlugins({ draft, member }: Job, keepsTailwind: boolean): void {
  const standIn = keepsTailwind ? 'weftcss/postcss' : 'tailwindcss'
  const renames = new Map([
    ['@tailwindcss/postcss', 'weftcss/postcss'],
    ...OTHER_BUILDS.map((name) => [name, standIn] as const),
    ...(keepsTailwind
      ? [['tailwindcss', standIn] as const]
      : [['@tailwindcss/nesting', 'tailwindcss/nesting'] as const]),
  ])
  const reason = 'weftcss as the PostCSS plugin'
  for (const file of configsWith(
    draft,
    member,
    keepsTailwind ? /tailwindcss/ : /@tailwindcss\/(?:postcss|jit|nesting)/,
  )) {
    if (draft.script(file) && !/\.ya?ml$/.test(file))
      draft.edit(file, reason, (editor, script) => {
        const loaded = script.requests.filter((request) => nameOf(request) !== 'tailwindcss')
        const listed = findPluginEntries(script, [...renames.keys()]).map(({ name }) => name)
        // Such as `plugins.push('@tailwindcss/postcss')`.
        const others = POSTCSS_CONFIG.test(path.basename(file))
          ? script.nodes.filter((node) => nameOf(node).startsWith('@'))
          : []
        for (const node of new Set<Node>([...loaded, ...listed, ...others])) {
          const name = nameOf(node).replace(/^@tailwindcss\/postcss7-compat(?=\/)/, 'tailwindcss')
          if (renames.has(name) || name !== nameOf(node)) editor.rename(node, renames.get(name) ?? name)
        }
      })
    else if (POSTCSS_CONFIG.test(path.basename(file)))
      draft.write(
        file,
        draft
          .read(file)!
          .replace(/(?<=^[\s-]*["']?)[@\w/-]+(?=["']?\s*(?::|$))/gm, (name) => renames.get(name) ?? name),
        reason,
      )
  }
}

/**
 * Takes Tailwind out of a list whose stylesheets the loader now compiles. It stays, to be served by weftcss, if another
 * tool may read the list.
 */
export function dropPlugin({ draft, member }: Job, file: string, loneConfig: GraphApp['loneConfig']): void {
  const script = draft.script(file)!
  const [entry, other] = findPluginEntries(script)
  const isShared =
    !member.files.includes(file) || Object.keys(member.dependencies).some((name) => OTHER_READERS.test(name))
  if (!entry || other || isShared) return
  const reason = 'no Tailwind, as the loader does its work'
  if (entry.before.length + entry.after.length === 0) {
    if (loneConfig === 'kept') return
    const config = script.parentOf(script.parentOf(entry.list))
    const holdsNoMore = config?.type === 'ObjectExpression' && config.properties.length === 1
    if (loneConfig === 'deleted' && holdsNoMore && POSTCSS_CONFIG.test(path.basename(file)))
      return draft.write(file, undefined, reason)
  }
  // What stays is served by weftcss, so a form that cannot be taken out does no harm.
  draft.attempt(() => {
    draft.edit(file, reason, (editor) => editor.remove(entry.item))
    draft.edit(file, reason, (editor, edited) => {
      const request = edited.requests.find((each) => nameOf(each) === nameOf(entry.name))
      if (request) editor.removeUnusedImport(request)
    })
  })
}
