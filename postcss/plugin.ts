import fs from 'node:fs'
import path from 'node:path'
import type { Helpers, Plugin, Result, Root } from 'postcss'
import type { Config } from '../core/config/types'
import type { Diagnostic } from '../core/diagnostics/diagnostic'
import { formatDiagnostic } from '../core/diagnostics/format'
import { hasDirectives } from '../core/directives/detect'
import { isCssModule } from '../project/disk/file-kinds'
import { readFile } from '../project/disk/files'
import { DiskProject, type Reads } from '../project/on-disk/disk-project'
import { toError } from '../project/pipeline/diagnostics'
import { looksLikeRoot } from '../project/pipeline/find-root'
import { hideImports, rebaseDirectives, restoreImports } from './imports'
import { type PostcssOptions, readOptions, type Settings } from './options'
import { nameHoles, restoreHoles } from './placeholders'
import { inputsOf, restoreSources } from './sources'

const NAME = 'weftcss'

/** Some hosts make the plugin anew for each stylesheet, and what was read must outlast that. */
const projects: { key: string; config?: string | object; project: DiskProject }[] = []
const MOST_PROJECTS = 16

function projectFor({ base, config, options }: Settings): DiskProject {
  const key = JSON.stringify([base, options], (_, value) => (value instanceof RegExp ? `${value}` : value))
  let known = projects.find((each) => each.key === key && each.config === config)
  if (!known) projects.unshift((known = { key, config, project: new DiskProject(base, options, { config }) }))
  projects.splice(MOST_PROJECTS)
  return known.project
}

/** Takes the place of `@tailwindcss/postcss`, and of Tailwind 3's `tailwindcss`. */
function weftcss(options?: PostcssOptions | Config | string): Plugin {
  const settings = readOptions(options)
  return {
    postcssPlugin: NAME,
    // The one hook that runs before every plugin's `Once`.
    prepare(result) {
      const { plugins } = result.processor
      const hides =
        result.root?.type === 'root' && plugins.some((each) => (each as Plugin).postcssPlugin === 'postcss-import')
      if (hides)
        hideImports(result.root as Root, path.dirname(fileOf(result, settings)), (...request) =>
          projectFor(settings).resolve(...request),
        )
      return {
        Once(root, helpers) {
          if (hides) restoreImports(root, helpers.atRule)
          return compile(root, helpers, settings)
        },
      }
    },
  }
}

export const plugin = Object.assign(weftcss, { postcss: true as const })

/** styled-jsx gives no file, and Vite one with a query. */
function fileOf({ opts }: Result, { base }: Settings): string {
  return opts.from ? path.resolve(opts.from.replace(/\?.*/, '')) : path.join(base, '<input>.css')
}

async function compile(root: Root, helpers: Helpers, settings: Settings): Promise<void> {
  const { result } = helpers
  const file = fileOf(result, settings)
  let content = root.toString()
  if (!hasDirectives(content) && !settings.options.targets) return

  const inputs = inputsOf(root)
  // Otherwise each place in the text is the place in the file.
  const isChanged = content !== root.source?.input.css || !!root.source.input.map
  let map
  if (isChanged) {
    rebaseDirectives(root, path.dirname(file))
    const printed = root.toResult({ to: file, map: { inline: false, annotation: false, absolute: true } })
    ;[content, map] = [printed.css, printed.map.toString()]
  }
  const project = projectFor(settings)
  const { output, errors, warnings, reads } = await project.build({
    file,
    content: nameHoles(content),
    map,
    cssModule: isCssModule(result.opts.from ?? ''),
    sourceMap: !!result.opts.map || inputs.size > 1,
    // Other stylesheets may hold the placeholders of a later step, which optimising would drop.
    mode: looksLikeRoot(content) && !content.includes('@tailwind ') ? process.env.NODE_ENV : undefined,
    minify: settings.minify,
  })

  declare(result, reads, file)
  for (const diagnostic of warnings) {
    // Hosts show a warning as one of this stylesheet, so one of another file names its own place.
    const isElsewhere = diagnostic.location && diagnostic.location.file !== file
    const text = isElsewhere ? toError(project.project, diagnostic).message : describe(diagnostic)
    Object.assign(result.warn(text, { plugin: NAME }), !isElsewhere && placeOf(diagnostic))
  }
  if (!output) throw toCssError(errors, helpers)
  if (output.isPlain) return

  const compiled = helpers.parse(restoreHoles(output.css), { from: root.source?.input.file, map: { prev: false } })
  if (output.map) restoreSources(compiled, output.map, root, inputs, helpers)
  const { nodes } = compiled
  compiled.nodes = []
  for (const node of nodes) node.parent = root
  Object.assign(root, { nodes, raws: compiled.raws })
}

function declare({ messages, opts }: Result, { files, patterns }: Reads, own: string): void {
  const common = { plugin: NAME, parent: opts.from }
  // A host takes a missing file for one that it must look at again and again.
  for (const file of files)
    if (file !== own && fs.existsSync(file)) messages.push({ type: 'dependency', file, ...common })
  for (const pattern of patterns) messages.push({ type: 'dir-dependency', ...pattern, ...common })
}

function describe({ id, message, notes = [] }: Diagnostic): string {
  return [`${message} [${id}]`, ...notes].join('\n')
}

function placeOf({ location }: Diagnostic): { file?: string; line?: number; column?: number } {
  return location ? { file: location.file, line: location.line, column: location.column } : {}
}

function toCssError([first, ...others]: Diagnostic[], { CssSyntaxError }: Helpers): Error {
  const { file, line, column } = placeOf(first)
  const reason = [describe(first), ...others.map((each) => formatDiagnostic(each))].join('\n')
  return new CssSyntaxError(reason, line, column, file && readFile(fs, file)?.toString(), file, NAME)
}
