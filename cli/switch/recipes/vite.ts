// Vite, and the frameworks on it, run `weftcss/postcss` in place of `@tailwindcss/vite`.
import path from 'node:path'
import type { Node, ObjectExpression } from '@babel/types'
import type { Editor } from '../edit/editor'
import { itemsOf, keyOf, type List, propertyOf, type Script, stringOf } from '../edit/script'
import { Refusal, Unusual } from '../failures'
import { configsWith, findPluginEntries, findPostcssConfig, nameOf } from '../survey/postcss'
import type { Job } from './recipe'
import { type Spellings, spellPlugin } from './vite-options'

const PACKAGE = '@tailwindcss/vite'
const REASON = `weftcss/postcss in place of ${PACKAGE}`

/** Whether the package had the plugin. */
export function replaceVitePlugin(job: Job): boolean {
  const { draft, member } = job
  const files = configsWith(draft, member, /@tailwindcss\/vite/).filter((file) =>
    draft.script(file)?.requests.some((request) => nameOf(request) === PACKAGE),
  )
  if (files.length === 0) return false
  const plugin = spellPlugin(job, files)
  for (const file of files) {
    const reason = draft.attempt(() => {
      addPostcssPlugin(job, file, plugin)
      removeVitePlugin(job, file)
    })
    if (reason)
      throw new Refusal(
        `Cannot edit ${job.show(file)}: ${reason}. Take ${PACKAGE} out of it, put weftcss/postcss into Vite's PostCSS plugins, and run this again.`,
      )
  }
  return true
}

function addPostcssPlugin({ draft, member, workspace }: Job, file: string, plugin: Spellings): void {
  const script = draft.script(file)!
  if (
    script.nodes.some(
      (node) => keyOf(node) === 'transformer' && stringOf((node as { value?: Node }).value) === 'lightningcss',
    )
  )
    throw new Unusual("Vite runs no PostCSS under `transformer: 'lightningcss'`")
  // Nuxt reads no PostCSS config.
  if (/^nuxt\.config\./.test(path.basename(file)))
    return draft.edit(file, REASON, (editor) =>
      editor.insertAt(exportedObject(script), ['postcss', 'plugins'], '{}', plugin.entry, 0),
    )

  // Nor does Vite, once its own config has that key.
  const inline = script.nodes
    .filter((node) => keyOf(node) === 'css')
    .map((node) => script.valueOf((node as { value?: Node }).value))
    .filter(
      (css): css is ObjectExpression =>
        !!propertyOf(css, 'postcss') && !script.pathOf(propertyOf(css, 'postcss')!.value, ''),
    )
  if (inline.length > 0)
    return draft.edit(file, REASON, (editor) => {
      editor.addImport('weftcss', 'weftcss/postcss')
      for (const css of inline) editor.insertAt(css, ['postcss', 'plugins'], '[]', plugin.call, 0)
    })

  // A config in a folder such as `.storybook` is not where Vite's root is.
  const folder = /^(?:vite|astro)\.config\./.test(path.basename(file)) ? path.dirname(file) : member.folder
  const created = path.join(folder, 'postcss.config.mjs')
  const config = findPostcssConfig(workspace, folder)
  if (!config) return draft.write(created, `export default {\n  plugins: {\n    ${plugin.entry},\n  },\n}\n`, REASON)
  if (/["']?(?:weftcss|@tailwindcss)\/postcss/.test(config.endsWith('package.json') ? '' : draft.read(config)!)) return
  draft.edit(config, REASON, (editor) => addToConfig(editor, plugin))
}

function addToConfig(editor: Editor, plugin: Spellings): void {
  const { script } = editor
  const isJson = script.root.type === 'ObjectExpression'
  const top = isJson ? (script.valueAt(script.root, 'postcss') ?? script.root) : exportedObject(script)
  const plugins = script.valueAt(top, 'plugins')
  if (plugins?.type !== 'ArrayExpression') {
    if (!isJson) return editor.insertAt(top as ObjectExpression, ['plugins'], '{}', plugin.entry, 0)
    if (plugins?.type !== 'ObjectExpression') throw new Unusual('its PostCSS config has no plugins')
    return editor.insert(plugins, plugin.jsonEntry, 0)
  }
  editor.addImport('weftcss', 'weftcss/postcss')
  editor.insert(plugins, plugin.call, 0)
}

/** Also through `defineConfig()` and its like. */
function exportedObject(script: Script): ObjectExpression {
  let value = script.valueOf(script.exports.at(-1)?.value)
  while (value?.type === 'CallExpression' || value?.type === 'ArrowFunctionExpression')
    value = script.valueOf(value.type === 'CallExpression' ? value.arguments[0] : value.body)
  if (value?.type !== 'ObjectExpression') throw new Unusual(`what ${path.basename(script.file)} exports is computed`)
  return value
}

/** One edit at a time, as two may touch the same comma. */
function removeVitePlugin({ draft }: Job, file: string): void {
  for (;;) {
    const script = draft.script(file)!
    const request = script.requests.find((each) => nameOf(each) === PACKAGE)
    if (!request) return
    draft.edit(file, REASON, (editor) => removeOneUse(editor, request))
    if (draft.script(file) === script) throw new Unusual('the plugin is used in a way that cannot be undone')
  }
}

function removeOneUse(editor: Editor, request: Node): void {
  const { script } = editor
  const [entry] = findPluginEntries(script, [PACKAGE])
  if (entry) return editor.remove(outermostEmptied(script, entry.item))
  const call = script.nodes.findLast(
    (node) => node.type === 'CallExpression' && script.requestOf(node.callee) === request,
  )
  // As in `plugins.push(tailwindcss())`. Vite takes an empty list for no plugin.
  if (call) return editor.replace(call.start!, call.end!, '[]')
  editor.removeUnusedImport(request)
}

/** `vite: { plugins: [tailwindcss()] }` goes as a whole. */
function outermostEmptied(script: Script, item: Node): Node {
  const list = script.parentOf(item) as List
  const property = script.parentOf(list)!
  const hasComments = /\/[/*]/.test(script.textOf(list).replace(script.textOf(item), ''))
  return itemsOf(list).length === 1 && !hasComments && /^(?:plugins|vite)$/.test(keyOf(property) ?? '')
    ? outermostEmptied(script, property)
    : item
}
