import fs from 'node:fs'
import path from 'node:path'
import type { Node } from '@babel/types'
import { findRoutes } from '../../../next-plugin/routes'
import { isTestFile } from '../../../project/disk/file-kinds'
import { relativePath } from '../../../project/disk/paths'
import type { Editor } from '../edit/editor'
import type { Export, Script } from '../edit/script'
import { Unusual } from '../failures'
import { isBelow, type Version, versionOf } from '../survey/versions'
import type { GraphApp, Job } from './recipe'

const OLDEST: Version = [13, 5, 0]
const CONFIG = /^next\.config\.(?:m?[jt]s|cjs)$/
const PAGE_EXTENSIONS = ['tsx', 'ts', 'jsx', 'js', 'mdx', 'md']
const REASON = 'withUtilities()'
/** As Tailwind 4's plugin did. Turbopack does that work itself. */
const OPTIMIZED = "{\n\toptimize: process.env.NODE_ENV === 'production',\n}"
/** Prettier's default. A linter may run it as part of `next build`. */
const LINE_WIDTH = 80

export function findNextApps(job: Job): GraphApp[] {
  const { member } = job
  const isOwn = (file: string): boolean => !isTestFile(relativePath(member.folder, file))
  const configs = member.files.filter((file) => CONFIG.test(path.basename(file)) && isOwn(file))
  const hasRoutes = ['app', 'pages', 'src/app', 'src/pages'].some((name) =>
    fs.existsSync(path.join(member.folder, name)),
  )
  const folders =
    configs.length > 0
      ? configs.map((file) => path.dirname(file))
      : member.sectionOf('next') && hasRoutes
        ? [member.folder]
        : []
  const version = versionOf(member, 'next')
  const builds = Object.values(member.manifest.scripts ?? {}).flatMap(
    (script) => /\bnext build\b[^&|;]*/.exec(script) ?? [],
  )
  const isTurbopackDefault = !version || version[0] >= 16
  const buildsWithWebpack = (builds.length > 0 ? builds : ['']).some((build) =>
    isTurbopackDefault ? build.includes('--webpack') : !build.includes('--turbo'),
  )
  const isTooOld = !!version && isBelow(version, OLDEST)

  return [...new Set(folders)].map((folder): GraphApp => {
    const own = configs.filter((file) => path.dirname(file) === folder)
    return {
      tool: 'Next.js',
      folder,
      configs: own,
      // Under webpack, Next.js runs plugins of its own where there is no config, and they change the CSS.
      loneConfig: buildsWithWebpack ? 'emptied' : 'deleted',
      entries: () => findRoutes(folder, PAGE_EXTENSIONS).files,
      byHand: isTooOld
        ? undefined
        : ["import { withUtilities } from 'weftcss/next'", 'export default withUtilities(yourConfig)'],
      wire(isScoped) {
        const options = isScoped ? "{ scope: 'entry' }" : job.major >= 4 && buildsWithWebpack ? OPTIMIZED : ''
        if (isTooOld) throw new Unusual(`that needs Next.js 13.5, and this is ${version.join('.')}`)
        for (const file of own)
          if (!job.draft.read(file)!.includes('weftcss/next'))
            job.draft.edit(file, REASON, (editor) => wrapConfig(editor, options))
        if (own.length > 0) return
        const text = `import { withUtilities } from 'weftcss/next'\n\nexport default withUtilities({}${options && `, ${options}`})\n`
        job.draft.write(path.join(folder, 'next.config.mjs'), text.replaceAll('\t', '  '), REASON)
      },
    }
  })
}

/** Ours goes outside all other wrappers, as some of them set `pageExtensions`. */
function wrapConfig(editor: Editor, options: string): void {
  const { script } = editor
  const { exports } = script
  const last = exports.at(-1)
  if (!last) throw new Unusual('it has no default export')
  const call = (config: string): string => `withUtilities(${config}${options && `, ${options}`})`
  const exporting = (config: string): string =>
    `${script.isModule ? 'export default' : 'module.exports ='} ${call(config)}`
  editor.addImport('{ withUtilities }', 'weftcss/next')

  const { statement, value } = last
  if (statement.type === 'ExportNamedDeclaration') {
    if (statement.specifiers.length > 1) throw new Unusual('it exports its config in a list')
    const source = statement.source && script.textOf(statement.source)
    const name = source ? freeName(script) : script.textOf(value!)
    const { local } = statement.specifiers[0] as { local: Node }
    const binding = script.textOf(local) === 'default' ? name : `{ ${script.textOf(local)} as ${name} }`
    const semicolon = script.textOf(statement).endsWith(';') ? ';' : ''
    const imported = source ? `import ${binding} from ${source}${semicolon}\n\n` : ''
    return editor.replace(statement.start!, statement.end!, imported + exporting(name) + semicolon)
  }
  if (!value || (statement.type !== 'ExportDefaultDeclaration' && !isLastWord(script, last)))
    return editor.addAfter([`module.exports = ${call('module.exports')}`])
  if (value.type === 'FunctionDeclaration' && value.id) {
    editor.replace(statement.start!, value.start!, '')
    return editor.addAfter([exporting(value.id.name)], statement)
  }

  const text = script.textOf(value)
  const isHugged = !options && /^(?:ObjectExpression|Function)/.test(value.type)
  if (isHugged || value.type === 'Identifier' || (!text.includes('\n') && exporting(text).length < LINE_WIDTH)) {
    const [before, after] = call(`\0${castFor(script, value)}`).split('\0')
    return editor.wrap(value, before, after + (value.type === 'FunctionDeclaration' ? ';' : ''))
  }
  const name = freeName(script)
  const start = value.extra?.parenthesized ? (value.extra.parenStart as number) : value.start!
  editor.replace(statement.start!, start, `const ${name} = `)
  editor.addAfter([exporting(name + castFor(script, value, true))], statement)
}

/** Whether the assignment is a statement of its own, after which nothing touches `module.exports`. */
function isLastWord(script: Script, { statement, value }: Export): boolean {
  const isPlain = statement.type === 'TSExportAssignment' || script.parentOf(script.parentOf(value)) === statement
  return (
    isPlain && script.parentOf(statement) === script.root && !script.text.includes('module.exports', statement.end!)
  )
}

/** `next build` checks a TypeScript config, where `{ output: 'export' }` in a variable with no type is no `NextConfig`. */
function castFor(script: Script, value: Node, getsVariable = false): string {
  const [declaration] = value.type === 'Identifier' ? script.declarationsOf(value.name) : []
  const isUntyped = declaration?.type === 'VariableDeclarator' && !script.textOf(declaration.id).includes(':')
  const held = getsVariable ? value : isUntyped ? declaration.init : undefined
  return /ts$/.test(script.file) && held?.type === 'ObjectExpression' ? " as import('next').NextConfig" : ''
}

function freeName({ nodes }: Script): string {
  const names = ['nextConfig', 'wrappedConfig', 'configWithoutUtilities']
  return names.find((name) => !nodes.some((node) => node.type === 'Identifier' && node.name === name)) ?? '_config'
}
