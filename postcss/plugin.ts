import fs from 'node:fs'
import path from 'node:path'
import type { Helpers, Plugin, Result, Root } from 'postcss'
import type { Config } from '../core/config/types'
import type { Diagnostic } from '../core/diagnostics/diagnostic'
import { formatDiagnostic } from '../core/diagnostics/format'
import { hasDirectives } from '../core/directives/detect'
import { isCssModule, isOtherLanguage } from '../project/disk/file-kinds'
import { readFile } from '../project/disk/files'
import { isFile } from '../project/disk/is-file'
import { DiskProject } from '../project/on-disk/disk-project'
import { toError } from '../project/pipeline/diagnostics'
import { declareDependencies } from './dependencies'
import { hideImports, rebaseDirectives, restoreImports } from './imports'
import { type PostcssOptions, readOptions, type Settings } from './options'
import { parsePrinted } from './parse-printed'
import { nameHoles, restoreHoles } from './placeholders'
import { Reminders } from './reminders'
import { inputsOf, restoreSources } from './sources'
import { warnOfUncompiled } from './uncompiled'
import { isBeforeScoping } from './vite-passes'

const NAME = 'weftcss'

/** Some hosts make the plugin anew for each stylesheet, and what was read must outlast that. */
const projects: { key: string; config?: string | object; project: DiskProject }[] = []
const MOST_PROJECTS = 16

function projectFor({ base, config, keepsUrls, options }: Settings): DiskProject {
  const key = JSON.stringify([base, keepsUrls, options], (_, value) => (value instanceof RegExp ? `${value}` : value))
  const index = projects.findIndex((each) => each.key === key && each.config === config)
  const [known] =
    index >= 0
      ? projects.splice(index, 1)
      : [{ key, config, project: new DiskProject(base, options, { config, keepsUrls }) }]
  projects.unshift(known)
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
      const warns = settings.options.diagnostics !== 'off'
      const { from = '' } = result.opts
      if (settings.asVitePlugin && result.root?.type === 'root' && isBeforeScoping(result.root, from)) return {}
      if (settings.asVitePlugin && isOtherLanguage(from))
        return warns ? { OnceExit: (root) => warnOfUncompiled(root, result, NAME, 'skipped') } : {}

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
        ...(plugins.length > 1 && warns && { OnceExit: (root: Root) => warnOfUncompiled(root, result, NAME, 'late') }),
      }
    },
  }
}

export const plugin = Object.assign(weftcss, { postcss: true as const })

/** styled-jsx gives no file, and Vite one with a query. A `?` may also be part of the path. */
function fileOf({ opts: { from } }: Result, { base }: Settings): string {
  if (!from) return path.join(base, '<input>.css')
  const starts = Array.from(from.matchAll(/\?/g), ({ index }) => from.slice(0, index))
  return path.resolve(starts.length > 0 ? ([...starts, from].find(isFile) ?? starts[0]) : from)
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
  const outcome = await project.build({
    file,
    content: nameHoles(content),
    map,
    cssModule: isCssModule(result.opts.from ?? ''),
    sourceMap: !!result.opts.map || inputs.size > 1,
    mode: process.env.NODE_ENV,
    // Other stylesheets may hold the placeholders of a later step, which optimising would drop.
    optimizesByDefault: ({ isRoot, design }) => isRoot && design.conventions.optimizesInPostcss,
    minify: settings.minify,
    resolveByHost: async (request) => (await import('./vite-aliases')).resolveViteAlias(settings.base, request),
  })

  const { output, errors, warnings } = outcome
  const untold = declareDependencies(result, outcome, file)
  const reminders = project.project.cache(Reminders)
  const marker = output ? reminders.afterSuccess(file, outcome, untold) : reminders.afterFailure(file, outcome)
  if (marker) result.messages.push({ type: 'dependency', file: marker, plugin: NAME, parent: result.opts.from })
  const { targets, diagnostics } = settings.options
  if (targets && diagnostics !== 'off' && output?.sheet?.isRoot && process.env.NODE_ENV === 'production')
    warnings.push(...(await import('./vite-target')).checkViteTarget(settings.base, targets))
  for (const diagnostic of warnings) {
    // Hosts show a warning as one of this stylesheet, so one of another file names its own place.
    const isElsewhere = diagnostic.location && diagnostic.location.file !== file
    const text = isElsewhere ? toError(project.project, diagnostic).message : describe(diagnostic)
    // Angular reads the node's source, and fails on a warning with no line and column.
    Object.assign(
      result.warn(text, { plugin: NAME }),
      { node: root, line: 1, column: 1 },
      !isElsewhere && placeOf(diagnostic),
    )
  }
  if (!output) throw toCssError(errors, helpers)
  if (output.isPlain) return

  const css = restoreHoles(output.css)
  const options = { from: root.source?.input.file, map: { prev: false } }
  const compiled = parsePrinted(css, options, helpers) ?? helpers.parse(css, options)
  if (output.map) restoreSources(compiled, output.map, root, inputs, helpers)
  const { nodes } = compiled
  compiled.nodes = []
  for (const node of nodes) node.parent = root
  // Under postcss-html, the root's own raws hold the document around the CSS.
  Object.assign(root, { nodes, raws: { ...root.raws, ...compiled.raws } })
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
