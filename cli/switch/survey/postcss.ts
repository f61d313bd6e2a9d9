// Where Tailwind stands in lists of PostCSS plugins.
import fs from 'node:fs'
import path from 'node:path'
import type { Node } from '@babel/types'
import { isScript } from '../../../project/disk/file-kinds'
import { readDirectory } from '../../../project/disk/files'
import { ancestorsOf, isInside } from '../../../project/disk/paths'
import { dottedName } from '../../../project/modules/parse-script'
import type { Draft } from '../edit/draft'
import { itemsOf, keyOf, type List, type Script, stringOf } from '../edit/script'
import { OTHER_BUILDS } from './tailwind'
import type { Member, Workspace } from './workspace'

export const POSTCSS_CONFIG = /^(?:postcss\.config|\.postcssrc)(?:\.(?:json|ya?ml|[cm]?[jt]s))?$/
const PLUGIN_NAMES = ['tailwindcss', '@tailwindcss/postcss', ...OTHER_BUILDS]
const LARGEST_CONFIG = 200_000

/** Tailwind as an item of a list of plugins. */
export interface PluginEntry {
  item: Node
  list: List
  /** The string, or the bare key, that names the package. */
  name: Node
  options?: Node
  /** The packages of the list's other plugins, or their code where that does not tell. */
  before: string[]
  after: string[]
}

export const nameOf = (node: Node): string => stringOf(node) ?? dottedName(node)

export function findPluginEntries(script: Script, names: readonly string[] = PLUGIN_NAMES): PluginEntry[] {
  return script.nodes.flatMap((list) => {
    if (list.type !== 'ArrayExpression' && list.type !== 'ObjectExpression') return []
    const items = itemsOf(list)
    const plugins = items.map((item) => readItem(script, item))
    const labels = plugins.map(({ name }, index) => (name ? nameOf(name) : script.textOf(items[index])))
    return plugins.flatMap(({ name, options, isLoaded }, index) =>
      name && names.includes(labels[index]) && (isLoaded || isPluginList(script, list))
        ? [{ item: items[index], list, name, options, before: labels.slice(0, index), after: labels.slice(index + 1) }]
        : [],
    )
  })
}

/** `isLoaded`: the item is the plugin itself, and not only its name. */
function readItem(script: Script, item: Node): { name?: Node; options?: Node; isLoaded?: boolean } {
  if (item.type === 'ObjectProperty')
    return { name: item.computed ? script.requestOf(item.key) : item.key, options: item.value }
  const value = script.valueOf(item)!
  if (value.type === 'ArrayExpression')
    return { name: script.requestOf(value.elements[0] ?? undefined), options: value.elements[1] ?? undefined }
  const isCalled = value.type === 'CallExpression' && !/^require(?:\.resolve)?$/.test(dottedName(value.callee))
  return {
    name: script.requestOf(value),
    options: isCalled ? value.arguments[0] : undefined,
    isLoaded: stringOf(value) === undefined,
  }
}

/** A bare name stands in many lists, such as ESLint's plugins and a manifest's keywords. */
function isPluginList(script: Script, list: Node): boolean {
  const labels = script
    .ancestorsOf(list)
    .map((node) => keyOf(node) ?? (node.type === 'VariableDeclarator' ? dottedName(node.id) : ''))
  const holder = labels.find(Boolean) ?? ''
  const isPostcss = /postcss/i.test(path.basename(script.file) + labels.join())
  const isTuple = script.parentOf(list)?.type === 'ArrayExpression'
  return isPostcss && !isTuple && (/plugins/i.test(holder) || (!holder && list.type === 'ObjectExpression'))
}

/** The scripts and PostCSS configs of a package that hold some text. */
export function configsWith(draft: Draft, member: Member, text: RegExp): string[] {
  return member.files.filter(
    (file) =>
      (isScript(file) || POSTCSS_CONFIG.test(path.basename(file)) || file === member.manifestFile) &&
      fs.statSync(file).size < LARGEST_CONFIG &&
      text.test(draft.read(file) ?? ''),
  )
}

/** The PostCSS config that a tool finds from a folder. It may be a key of a manifest. */
export function findPostcssConfig({ root, members }: Workspace, start: string): string | undefined {
  for (const folder of ancestorsOf(start)) {
    if (!isInside(root.folder, folder)) break
    const member = members.find((each) => each.folder === folder)
    if (member?.manifest.postcss) return member.manifestFile
    const name = readDirectory(fs, folder).find((each) => POSTCSS_CONFIG.test(each))
    if (name) return path.join(folder, name)
  }
  return undefined
}

/** The files that put Tailwind into a PostCSS config: the config itself, or the shared ones that it imports. */
export function filesWithPlugin(draft: Draft, { members }: Workspace, config: string | undefined): string[] {
  const script = config === undefined ? undefined : draft.script(config)
  if (!script) return []
  if (findPluginEntries(script).length > 0) return [script.file]
  const imported = script.requests.map(nameOf).flatMap((request) => {
    if (request.startsWith('.')) {
      const stem = path.resolve(path.dirname(script.file), request)
      return ['', '.js', '.cjs', '.mjs', '.ts'].map((ending) => stem + ending)
    }
    const member = members.find(({ manifest: { name } }) => name && `${request}/`.startsWith(`${name}/`))
    return member
      ? configsWith(draft, member, /tailwindcss/).filter((file) =>
          /postcss/i.test(path.relative(members[0].folder, file)),
        )
      : []
  })
  return imported.filter((file) => {
    const shared = draft.script(file)
    return shared && findPluginEntries(shared).length > 0
  })
}
