// A config of webpack or Rspack that has its own rules for stylesheets.
import fs from 'node:fs'
import path from 'node:path'
import type { ArrayExpression, Node, ObjectExpression } from '@babel/types'
import { isTestFile } from '../../../project/disk/file-kinds'
import { relativePath } from '../../../project/disk/paths'
import type { Editor } from '../edit/editor'
import { itemsOf, keyOf, propertyOf, type Script, stringOf } from '../edit/script'
import { Unusual } from '../failures'
import { configsWith, nameOf } from '../survey/postcss'
import { isBelow, type Version, versionOf } from '../survey/versions'
import type { GraphApp, Job } from './recipe'

const OLDEST: Version = [5, 49, 0]
const LOADERS = /["'`](?:postcss-loader|@tailwindcss\/webpack)["'`]/
/** These own the bundler's config. What a project writes is only a part of it. */
const FRAMEWORKS = [
  ...['next', 'react-scripts', 'gatsby', 'nuxt', '@docusaurus/core', '@vue/cli-service', '@angular/core'],
  ...['@rsbuild/core', '@redwoodjs/core', '@remotion/cli', '@electron-forge/plugin-webpack'],
]
const REASON = 'weftcss/loader and UtilitiesPlugin'

export const PLUGIN_BY_HAND = "const { UtilitiesPlugin } = require('weftcss/webpack')"

export function findWebpackApps(job: Job): GraphApp[] {
  const { draft, member } = job
  if (FRAMEWORKS.some((name) => member.sectionOf(name))) return []
  const isOwn = (file: string): boolean =>
    file !== member.manifestFile && !isTestFile(relativePath(member.folder, file)) && !file.includes('.storybook')
  const configs = configsWith(draft, member, LOADERS).filter(isOwn)
  if (configs.length === 0) return []
  const isRspack = ['@rspack/core', '@rspack/cli'].some((name) => member.sectionOf(name))
  const tooOld = isRspack ? undefined : tooOldWebpack(job)
  const all = [
    ...new Set([
      ...configs,
      ...member.files.filter(
        (file) => /(?:web|rs)pack.*\.[cm]?[jt]s$/.test(relativePath(member.folder, file)) && isOwn(file),
      ),
    ]),
  ]

  return [
    {
      tool: isRspack ? 'Rspack' : 'webpack',
      folder: member.folder,
      configs,
      loneConfig: 'kept',
      entries: () => filesNamedIn(job, all),
      byHand: tooOld
        ? undefined
        : [
            PLUGIN_BY_HAND,
            "use: [/* … */ 'postcss-loader', 'weftcss/loader' /* , 'sass-loader' */]",
            `plugins: [${pluginFor(job)}]`,
          ],
      wire(isScoped) {
        if (tooOld) throw new Unusual(tooOld)
        const server = all.find(
          (file) => !configs.includes(file) && /\btarget:\s*["'](?:async-)?node/.test(draft.read(file)!),
        )
        if (server) throw new Unusual(`${job.show(server)} compiles pages too, in a build of its own`)
        const replacer = all.find((file) => !configs.includes(file) && replacesPlugins(draft.script(file)))
        if (replacer) throw new Unusual(`${job.show(replacer)} may replace its list of plugins`)
        for (const file of configs)
          if (!draft.read(file)!.includes('weftcss/webpack'))
            draft.edit(file, REASON, (editor) => wireConfig(editor, pluginFor(job, isScoped)))
      },
    },
  ]
}

/** Before version 4, Tailwind left prefixing and minifying to the project's own tools, and so it stays. */
export function pluginFor({ major }: Job, isScoped = false): string {
  const options = [...(major < 4 ? ['optimize: false'] : []), ...(isScoped ? ["scope: 'entry'"] : [])]
  return `new UtilitiesPlugin(${options.length > 0 ? `{ ${options.join(', ')} }` : ''})`
}

export function tooOldWebpack({ member }: Job): string | undefined {
  const version = versionOf(member, 'webpack')
  return version && isBelow(version, OLDEST)
    ? `that needs webpack ${OLDEST.slice(0, 2).join('.')}, and this is ${version.join('.')}`
    : undefined
}

/** The project's files that strings in these configs name: its entries and its templates, among others. */
export function filesNamedIn({ draft, member }: Job, configs: string[]): string[] {
  const own = new Set(member.files)
  const named = configs.flatMap((config) => {
    const script = draft.script(config)
    const requests = new Set(script?.requests)
    return (script?.nodes ?? []).flatMap((node) =>
      requests.has(node) || node.type === 'Identifier' ? [] : (script!.pathOf(node, member.folder) ?? []),
    )
  })
  const endings = ['', ...['js', 'jsx', 'ts', 'tsx'].flatMap((ending) => [`.${ending}`, `${path.sep}index.${ending}`])]
  return [path.join(member.folder, 'src'), ...named]
    .flatMap((stem) => endings.map((ending) => stem + ending).find((file) => own.has(file)) ?? [])
    .filter((file) => fs.existsSync(file))
}

/** As `{ ...common, plugins: [] }` does. webpack-merge joins the lists. */
function replacesPlugins(script: Script | undefined): boolean {
  if (
    !script ||
    /merge|\.plugins\b/i.test(script.text) ||
    !script.requests.some((request) => nameOf(request).startsWith('.'))
  )
    return false
  const isOverlay = (node: Node): boolean =>
    (node.type === 'ObjectExpression' && node.properties.some(({ type }) => type === 'SpreadElement')) ||
    script.textOf(script.parentOf(node) ?? node).startsWith('Object.assign(')
  return script.nodes.some((node) => propertyOf(node, 'plugins') && isOverlay(node))
}

function wireConfig(editor: Editor, plugin: string): void {
  const { script } = editor
  const loaders = script.nodes.filter((node) => LOADERS.test(`'${stringOf(node)}'`))
  const configs = new Set<ObjectExpression>()
  for (const loader of loaders) {
    const owners = configsAround(script, loader)
    if (owners.length === 0) throw new Unusual(`its rule with ${nameOf(loader)} is not written inside a config`)
    for (const owner of owners) configs.add(owner)
    if (nameOf(loader) === 'postcss-loader') addLoader(editor, loader)
    else replaceLoader(editor, loader)
  }
  for (const sibling of siblingsOf(script, configs)) configs.add(sibling)

  editor.addImport('{ UtilitiesPlugin }', 'weftcss/webpack')
  if (configs.size > 1) {
    // With one instance, each compiler's CSS has the classes of all.
    const first = script.statements.find((statement) =>
      [...configs].some((config) => script.ancestorsOf(config).includes(statement)),
    )!
    editor.addBefore(first, `const utilitiesPlugin = ${plugin}`)
    plugin = 'utilitiesPlugin'
  }
  for (const config of configs) editor.insertAt(config, ['plugins'], '[]', plugin)
}

/** The objects whose `module` holds a node, itself or through variables and functions. */
function configsAround(script: Script, node: Node, seen = new Set<string>()): ObjectExpression[] {
  for (const ancestor of script.ancestorsOf(node)) {
    if (keyOf(ancestor) === 'module') return [script.parentOf(ancestor) as ObjectExpression]
    const id =
      ancestor.type === 'VariableDeclarator' || ancestor.type === 'FunctionDeclaration' ? ancestor.id : undefined
    if (id?.type !== 'Identifier' || seen.has(id.name)) continue
    const found = script.usesOf(id.name).flatMap((use) => configsAround(script, use, seen.add(id.name)))
    if (found.length > 0) return found
  }
  return []
}

/** The other configs of an exported list, such as a server's, whose modules have classes too. */
function siblingsOf(script: Script, configs: Set<ObjectExpression>): ObjectExpression[] {
  const isConfig = (item: Node): boolean => configs.has(script.valueOf(item) as ObjectExpression)
  const isExported = (node: Node): boolean => script.exports.some(({ value }) => script.valueOf(value) === node)
  const lists = script.nodes.filter(
    (node): node is ArrayExpression =>
      node.type === 'ArrayExpression' && (isExported(node) || itemsOf(node).some(isConfig)),
  )
  const items = lists.flatMap(itemsOf).map((item) => script.valueOf(item)!)
  if (items.some(({ type }) => type !== 'ObjectExpression')) throw new Unusual('it exports a list of computed configs')
  return items as ObjectExpression[]
}

/** The node that stands for a loader in `use`: its name, `require.resolve()` of that, or the object around either. */
function useItemOf(script: Script, name: Node): Node {
  const request = script.parentOf(name)?.type === 'CallExpression' ? script.parentOf(name)! : name
  return keyOf(script.parentOf(request)) === 'loader' ? script.parentOf(script.parentOf(request))! : request
}

/** Loaders run from the right, so ours follows PostCSS in the list. */
function addLoader(editor: Editor, name: Node): void {
  const { script } = editor
  const item = useItemOf(script, name)
  const parent = script.parentOf(item)!
  if (propertyOf(item, 'test') || keyOf(parent) === 'use') {
    if (propertyOf(item, 'test')) throw new Unusual('postcss-loader has a rule of its own')
    return editor.wrap(item, '[', ", 'weftcss/loader']")
  }
  const uses = parent.type === 'VariableDeclarator' ? script.usesOf(script.textOf(parent.id)) : [item]
  for (const use of uses) {
    const list = script.parentOf(use)
    if (list?.type !== 'ArrayExpression') throw new Unusual('postcss-loader stands in no plain list of loaders')
    const items = itemsOf(list)
    if (items.some((each) => script.textOf(each).includes('thread-loader')))
      throw new Unusual('its stylesheets go through thread-loader')
    editor.insert(list, "'weftcss/loader'", items.indexOf(use) + 1)
    for (const [index, each] of items.slice(0, items.indexOf(use)).entries()) {
      const count = script.valueAt(each, 'options', 'importLoaders')
      // It counts loaders, and must still reach the one that it reached before.
      if (count?.type === 'NumericLiteral' && index + count.value >= items.indexOf(use))
        editor.replace(count.start!, count.end!, `${count.value + 1}`)
    }
  }
}

function replaceLoader(editor: Editor, name: Node): void {
  const options = propertyOf(useItemOf(editor.script, name), 'options')
  editor.rename(name, 'weftcss/loader')
  if (options) editor.remove(options)
}
