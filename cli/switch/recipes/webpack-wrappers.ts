// Laravel Mix, Encore and Shakapacker make their own rules for stylesheets. A hook puts the loader into each of those.
import path from 'node:path'
import { isScript } from '../../../project/disk/file-kinds'
import { relativePath } from '../../../project/disk/paths'
import { dottedName } from '../../../project/modules/parse-script'
import type { Editor } from '../edit/editor'
import { Unusual } from '../failures'
import { nameOf } from '../survey/postcss'
import { isBelow, type Version, versionOf } from '../survey/versions'
import type { GraphApp, Job } from './recipe'
import { filesNamedIn, PLUGIN_BY_HAND, pluginFor, tooOldWebpack } from './webpack'

/** After PostCSS in the list, the loader runs before it, and after Sass. */
const hookWith = (plugin: string): string => `function addWeftcss(config) {
\tconfig.plugins.push(${plugin});
\tfor (const { use } of config.module.rules.flatMap((rule) => rule.oneOf ?? rule)) {
\t\tconst isCss = (item) => /\\b(post)?css-loader/.test(item.loader ?? item);
\t\tif (Array.isArray(use) && use.some(isCss)) use.splice(use.findLastIndex(isCss) + 1, 0, 'weftcss/loader');
\t}
\treturn config;
}`
const PACK = /^app\/(?:javascript|packs)\/(?:(?:packs|entrypoints)\/)?[^/]+$/

interface Wrapper {
  tool: string
  packageName: string
  /** The first release on webpack 5. */
  oldest: Version
  config: RegExp
  /** How a config calls the hook. */
  call: string
  /** Adds the hook, and its call. */
  edit(editor: Editor, hook: string): void
}

const WRAPPERS: Wrapper[] = [
  {
    tool: 'Laravel Mix',
    packageName: 'laravel-mix',
    oldest: [6, 0, 0],
    config: /^webpack\.mix\.c?js$/,
    call: 'mix.override(addWeftcss)',
    edit(editor, hook) {
      const { script } = editor
      const request = script.requests.find((each) => nameOf(each) === 'laravel-mix')
      const declarator = script.parentOf(script.parentOf(request))
      const mix = declarator?.type === 'VariableDeclarator' && dottedName(declarator.id)
      editor.addAfter([`${mix || "require('laravel-mix')"}.override(addWeftcss)`, hook])
    },
  },
  {
    tool: 'Encore',
    packageName: '@symfony/webpack-encore',
    oldest: [1, 0, 0],
    config: /^webpack\.config\.[cm]?js$/,
    call: 'module.exports = addWeftcss(Encore.getWebpackConfig())',
    edit(editor, hook) {
      const { script } = editor
      const [call, other] = script.nodes.filter(
        (node) => node.type === 'CallExpression' && dottedName(node.callee).endsWith('.getWebpackConfig'),
      )
      if (!call || other) throw new Unusual('it does not make exactly one config')
      const parent = script.parentOf(call)!
      editor.wrap(parent.type === 'AwaitExpression' ? parent : call, 'addWeftcss(', ')')
      editor.addAfter([hook])
    },
  },
  {
    tool: 'Shakapacker',
    packageName: 'shakapacker',
    oldest: [6, 0, 0],
    config: /^config\/(?:webpack\/webpack|rspack\/rspack)\.config\.c?js$/,
    call: 'module.exports = addWeftcss(generateWebpackConfig())',
    edit(editor, hook) {
      const { script } = editor
      const [exported, other] = script.exports
      const value = script.valueOf(exported?.value)
      const name = value && dottedName(value.type === 'CallExpression' ? value.callee : value)
      if (other || !/^(?:generate\w+Config|webpackConfig|merge)$/.test(name ?? ''))
        throw new Unusual('its export is computed')
      editor.wrap(exported.value!, 'addWeftcss(', ')')
      editor.addAfter([hook])
    },
  },
]

export function findWrappedApps(job: Job): GraphApp[] {
  const { draft, member } = job
  return WRAPPERS.flatMap(({ tool, packageName, oldest, call, edit, ...wrapper }): GraphApp[] => {
    const config = member.files.find((file) => wrapper.config.test(relativePath(member.folder, file)))
    if (!config || !member.sectionOf(packageName)) return []
    const version = versionOf(member, packageName)
    const tooOld =
      version && isBelow(version, oldest)
        ? `that needs ${tool} ${oldest[0]}, and this is ${version.join('.')}`
        : tooOldWebpack(job)
    const hook = hookWith(pluginFor(job))
    const packs = member.files.filter((file) => isScript(file) && PACK.test(relativePath(member.folder, file)))
    // Mix builds for the server from a second config.
    const second = member.files.find((file) => file !== config && /^webpack\..*mix.*\.c?js$/.test(path.basename(file)))

    return [
      {
        tool,
        folder: member.folder,
        configs: [config],
        loneConfig: 'kept',
        entries: () => [...filesNamedIn(job, [config]), ...(tool === 'Shakapacker' ? packs : [])],
        byHand: tooOld
          ? undefined
          : [PLUGIN_BY_HAND, call, ...hook.replaceAll('\t', '  ').replaceAll(';', '').split('\n')],
        wire(isScoped) {
          if (tooOld) throw new Unusual(tooOld)
          if (isScoped) throw new Unusual('its stylesheets have configs of their own, and may share an entry')
          if (second && /\.(?:postCss|css|sass|less|stylus)\(/.test(draft.read(second)!))
            throw new Unusual(`${job.show(second)} builds stylesheets too`)
          if (draft.read(config)!.includes('weftcss/webpack')) return
          draft.edit(config, 'weftcss/loader and UtilitiesPlugin', (editor) => {
            editor.addImport('{ UtilitiesPlugin }', 'weftcss/webpack')
            edit(editor, hook)
          })
        },
      },
    ]
  })
}
