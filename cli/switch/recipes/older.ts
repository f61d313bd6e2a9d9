// A project of Tailwind 0, 1 or 2 keeps that version's look by a key in its config.
import path from 'node:path'
import { isScript } from '../../../project/disk/file-kinds'
import type { Editor } from '../edit/editor'
import { propertyOf } from '../edit/script'
import { Refusal, Unusual } from '../failures'
import { configsWith, findPluginEntries } from '../survey/postcss'
import { TAILWIND_CONFIG } from '../survey/tailwind'
import type { Job } from './recipe'

/** The configs of a package: by their name, as the option of a PostCSS plugin, and after the command's `-c`. */
export function findTailwindConfigs({ draft, member }: Job): string[] {
  const given = configsWith(draft, member, /tailwindcss/).flatMap((file) => {
    const script = draft.script(file)
    if (!script) return []
    const calls = script.nodes.flatMap((node) =>
      node.type === 'CallExpression' && /tailwind/i.test(script.textOf(node.callee).slice(-40))
        ? node.arguments.slice(0, 1)
        : [],
    )
    const options = [...findPluginEntries(script).map((entry) => entry.options), ...calls]
    return options.flatMap((node) => script.pathOf(script.valueAt(node, 'config') ?? node, member.folder) ?? [])
  })
  const flagged = Object.values(member.manifest.scripts ?? {}).flatMap((script) =>
    [...`${script}`.matchAll(/tailwind[^&|;]* (?:-c|--config)[ =]["']?([^\s"']+)/g)].map(([, file]) =>
      path.resolve(member.folder, file),
    ),
  )
  const named = new Set([...given, ...flagged].flatMap((file) => [file, `${file}.js`]))
  const isUsual = (file: string): boolean =>
    TAILWIND_CONFIG.test(path.basename(file)) || file === path.join(member.folder, 'tailwind.js')
  return member.files.filter((file) => isScript(file) && (named.has(file) || isUsual(file)))
}

export function writeTailwindVersion(job: Job): void {
  const { draft, member, major } = job
  const key = `tailwindVersion: ${major}`
  const configs = findTailwindConfigs(job)
  for (const file of configs) {
    if (draft.read(file)!.includes('tailwindVersion')) continue
    const reason = draft.attempt(() => draft.edit(file, key, (editor) => addKey(editor, key)))
    if (reason)
      throw new Refusal(`Cannot edit ${job.show(file)}: ${reason}. Add \`${key}\` to the config, and run this again.`)
  }
  const hasInlineConfig =
    configsWith(draft, member, /tailwindcss/).filter((file) => addToInlineConfigs(job, file, key)).length > 0
  if (configs.length > 0 || hasInlineConfig || job.roots.length === 0) return
  const name = `tailwind.config.${member.manifest.type === 'module' ? 'cjs' : 'js'}`
  draft.write(path.join(member.folder, name), `module.exports = {\n  ${key},\n}\n`, key)
}

function addKey(editor: Editor, key: string): void {
  const { script } = editor
  const value = script.exports.at(-1)?.value
  if (!value) throw new Unusual('it has no default export')
  const config = script.valueOf(value)!
  if (config.type === 'ObjectExpression') editor.insert(config, key, 0)
  else if (script.isModule) editor.wrap(value, `{ ${key}, ...`, ' }')
  else editor.addAfter([`module.exports.${key.replace(':', ' =')}`])
}

/** As in `tailwindcss({ theme: {} })`. */
function addToInlineConfigs({ draft }: Job, file: string, key: string): boolean {
  const script = draft.script(file)
  const configs = (script ? findPluginEntries(script) : [])
    .map(({ options }) => script!.valueAt(options, 'config') ?? script!.valueOf(options))
    .filter((node) => node?.type === 'ObjectExpression')
    .filter((node) => node.properties.length > 0)
  if (configs.length > 0 && !configs.some((config) => propertyOf(config, 'tailwindVersion')))
    draft.edit(file, key, (editor) => configs.forEach((config) => editor.insert(config, key, 0)))
  return configs.length > 0
}

/** Tailwind 1 to 3 pass over `@tailwind preflight`, which weftcss reads as Tailwind 0 did. */
export function removeDeadPreflight({ draft, roots }: Job): void {
  for (const root of roots) {
    const text = draft.read(root)!
    const kept = text.replace(/^[ \t]*@tailwind[ \t]+preflight[ \t]*;[ \t]*(?:\r?\n)?/gm, '')
    if (kept !== text) draft.write(root, kept, 'no `@tailwind preflight`, which did nothing')
  }
}
