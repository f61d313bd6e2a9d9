// Vite, and the frameworks on it, run `weftcss/postcss` in place of `@tailwindcss/vite`.
import path from 'node:path'
import type { Node, ObjectExpression } from '@babel/types'
import { findUncompiled } from '../../../core/directives/detect'
import { isOtherLanguage } from '../../../project/disk/file-kinds'
import type { Editor } from '../edit/editor'
import { itemsOf, keyOf, type List, propertyOf, type Script, stringOf } from '../edit/script'
import { Refusal, Unusual } from '../failures'
import { configsWith, findPluginEntries, findPostcssConfig, nameOf } from '../survey/postcss'
import type { Job } from './recipe'

const PACKAGE = '@tailwindcss/vite'
const REASON = `weftcss/postcss in place of ${PACKAGE}`
/** A block of a component in another language than CSS. Svelte's become CSS before Vite's plugins see them. */
const OTHER_BLOCK = /<style\b[^>]*\blang=["']?(?!css\b)\w[^>]*>([^]*?)<\/style>/g

/** weftcss's plugin in each form of config. */
interface Spellings {
  entry: string
  jsonEntry: string
  call: string
}

const PLAIN: Spellings = { entry: "'weftcss/postcss': {}", jsonEntry: '"weftcss/postcss": {}', call: 'weftcss()' }
const AS_VITE_PLUGIN: Spellings = {
  entry: "'weftcss/postcss': { asVitePlugin: true }",
  jsonEntry: '"weftcss/postcss": { "asVitePlugin": true }',
  call: 'weftcss({ asVitePlugin: true })',
}

/** Whether the package had the plugin. */
export function replaceVitePlugin(job: Job): boolean {
  const { draft, member } = job
  const files = configsWith(draft, member, /@tailwindcss\/vite/).filter((file) =>
    draft.script(file)?.requests.some((request) => nameOf(request) === PACKAGE),
  )
  // A project that has both of Tailwind's plugins had all its stylesheets compiled by PostCSS too.
  const runsPostcss = (file: string): boolean => file !== member.manifestFile || !!member.manifest.postcss
  const isAlone = files.length > 0 && !configsWith(draft, member, /@tailwindcss\/postcss/).some(runsPostcss)
  const dormant = isAlone ? findDormantDirectives(job) : []
  const scopesLate = isAlone && member.files.some((file) => /\.(?:svelte|astro)$/.test(file))
  if (dormant.length > 0)
    job.note(
      `${PACKAGE} compiles only plain CSS, so the directives in ${dormant.slice(0, 3).map(job.show).join(', ')}${dormant.length > 3 ? ', …' : ''} had no effect. ` +
        'The option `asVitePlugin` keeps it so. Remove it to have them compiled.',
    )
  for (const file of files) {
    const reason = draft.attempt(() => {
      addPostcssPlugin(job, file, scopesLate || dormant.length > 0 ? AS_VITE_PLUGIN : PLAIN)
      removeVitePlugin(job, file)
    })
    if (reason)
      throw new Refusal(
        `Cannot edit ${job.show(file)}: ${reason}. Take ${PACKAGE} out of it, put weftcss/postcss into Vite's PostCSS plugins, and run this again.`,
      )
  }
  return files.length > 0
}

/** The files whose directives Tailwind's plugin passed over, and PostCSS would wake. */
function findDormantDirectives({ draft, member }: Job): string[] {
  const stylesOf = (file: string): string[] => {
    if (isOtherLanguage(file)) return [draft.read(file)!]
    return /\.(?:vue|astro)$/.test(file) ? Array.from(draft.read(file)!.matchAll(OTHER_BLOCK), ([, css]) => css) : []
  }
  return member.files.filter((file) => stylesOf(file).some((css) => findUncompiled(css).length > 0))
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
