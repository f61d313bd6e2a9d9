import { hasDirectives } from '../../core/directives/detect'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { DiagnosticError, error } from '../../core/diagnostics/diagnostic'
import { decodeText } from '../../core/text'
import { browsersFor } from '../browsers'
import type { BundlerContext, StylesheetContext } from '../context'
import { chooseRoot, configuredRoot, findRootsOnDisk, loadRoot } from './find-root'
import { finishOutput } from '../output/finish'
import type { Output } from '../output/optimize'
import type { LoaderOptions } from '../options'
import type { Project } from '../project'
import { report, toError } from './diagnostics'
import { type Scan, scanCss } from '../sources/scan'
import { explainSplitClass } from './split-class'
import type { Selection } from './select'
import { composeWithIncoming, type IncomingMap, offsetOf, ownMap, traceDiagnostic } from '../output/source-maps'
import type { FindRoot, LoadedSheet } from '../stylesheets/cache'

export interface Input {
  content: string | Uint8Array
  map?: IncomingMap
  cssModule: boolean
  /** In place of the project's. */
  options?: LoaderOptions
}

/** What only the bundler knows. */
export interface Graph {
  /** The root stylesheets of the build. With none, the project's folder is searched. */
  roots(): Promise<readonly string[]>
  /** The CSS that a root's earlier loaders, such as Sass, made of it. */
  textOf?(root: string): string | undefined
  /** Asked for a stylesheet whose CSS depends on the classes in use. The caller reports its warnings. */
  select(loaded: LoadedSheet): Promise<Pick<Selection, 'candidates'>>
}

export interface Transformed extends Output {
  /** Nothing of ours was in it, so `css` is the input, and the incoming map still holds. */
  isPlain: boolean
  /** Nothing where there was nothing to compile. */
  sheet?: CompiledStylesheet
  /** What it adds to the root stylesheet. */
  scan: Scan
}

async function rootFiles(
  project: Project,
  graph: Omit<Graph, 'select'>,
  stylesheet?: string,
): Promise<readonly string[]> {
  const roots = stylesheet ? [configuredRoot(project, stylesheet)] : await graph.roots()
  return roots.length > 0 ? roots : findRootsOnDisk(project)
}

export function rootFinder(
  project: Project,
  context: BundlerContext,
  graph: Omit<Graph, 'select'>,
  stylesheet = project.options.stylesheet,
): FindRoot {
  return async () => {
    const file = await chooseRoot(project, context, await rootFiles(project, graph, stylesheet), graph.textOf)
    return file === undefined ? undefined : { file, text: graph.textOf?.(file) }
  }
}

/** The loader's work, for any bundler. */
export async function transformStylesheet(
  project: Project,
  context: StylesheetContext,
  input: Input,
  graph: Graph,
): Promise<Transformed> {
  const file = context.resourcePath
  const text = decodeText(input.content)
  const isOurs = hasDirectives(text)
  if (!isOurs && !project.options.targets) return { css: text, isPlain: true, scan: scanCss(file, text) }

  const { cssModule } = input
  const options = { ...project.options, ...input.options }
  const made = { file, text, map: input.map }
  const finish = (output: Output, sheet?: CompiledStylesheet): Promise<Output> => {
    const configFile = options.targets && browsersFor(options.targets, project.root).configFile
    if (configFile) context.addDependency(configFile)
    const settings = { ...options, mode: context.mode, minify: context.minify }
    const roots = (): Promise<CompiledStylesheet[]> => loadRoots(project, context, graph, options)
    return finishOutput({ ...output, sheet, cssModule }, project.root, settings, roots)
  }
  // Other people's CSS is lowered too, or it would lose to the layers that it used to win over.
  const asPlain = async (scan: Scan): Promise<Transformed> => {
    const map = options.targets && context.sourceMap ? ownMap(file, text, input.map) : undefined
    const output = await finish({ css: text, map }).catch((thrown) => Promise.reject(asSyntaxError(thrown, made)))
    return output.css === text ? { css: text, isPlain: true, scan } : { ...output, isPlain: false, scan }
  }
  try {
    if (!isOurs) return await asPlain(scanCss(file, text))
    const findRoot = rootFinder(project, context, graph, options.stylesheet)
    const loaded = await project.stylesheets.load(
      { file, text, cssModule, dialect: options.dialect },
      context,
      findRoot,
    )
    const { sheet } = loaded
    if (sheet.isPlain) return await asPlain(scanOf(loaded))

    const candidates = sheet.usesCandidates ? (await graph.select(loaded)).candidates : []
    const { warnings, ...rendered } = sheet.render(candidates, { sourceMap: context.sourceMap })
    const traced = [...sheet.warnings, ...warnings].map((warning) => traceDiagnostic(warning, made, project.fs))
    report(project, context, traced)

    const output: Output = rendered
    if (output.map && input.map) output.map = await composeWithIncoming(output.map, file, input.map)
    return { ...(await finish(output, sheet)), sheet, isPlain: false, scan: scanOf(loaded) }
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown
    throw toError(project, explainSplitClass(traceDiagnostic(thrown.diagnostic, made, project.fs), project.fs))
  }
}

async function loadRoots(
  project: Project,
  context: BundlerContext,
  graph: Graph,
  options: LoaderOptions,
): Promise<CompiledStylesheet[]> {
  const files = await rootFiles(project, graph, options.stylesheet)
  const roots = await Promise.all(files.map((file) => loadRoot(project, context, file, graph.textOf)))
  return roots.filter((root) => root !== undefined)
}

function asSyntaxError(thrown: unknown, source: { file: string; text: string }): unknown {
  const { name, reason, line, column } = thrown as import('postcss').CssSyntaxError
  if (name !== 'CssSyntaxError') return thrown
  const start = offsetOf(source.text, line! - 1, column! - 1)
  return error('css-syntax', `${reason}. This stylesheet cannot be lowered for \`targets\`.`, {
    at: { source, start, end: start + 1 },
  })
}

function scanOf({ file, text, sheet, imports }: LoadedSheet): Scan {
  if (sheet.isPlain) return scanCss(file, [text, ...imports].join('\n'))
  // A root prints the variables that its own rules use.
  return {
    file,
    candidates: sheet.isRoot ? [] : sheet.usedVariables,
    classes: [...sheet.definedClasses()],
    needed: true,
  }
}

/**
 * What a stylesheet adds to the root, for a bundler that does not tell what its loaders found. Its mistakes are left
 * for its own loader to report.
 */
export async function scanStylesheet(
  project: Project,
  context: BundlerContext,
  { file, content, cssModule }: { file: string; content: string | Uint8Array; cssModule: boolean },
  graph: Omit<Graph, 'select'>,
): Promise<Scan> {
  const text = decodeText(content)
  if (!hasDirectives(text)) return scanCss(file, text)
  try {
    const input = { file, text, cssModule, dialect: project.options.dialect }
    return scanOf(await project.stylesheets.load(input, context, rootFinder(project, context, graph)))
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown
    return scanCss(file, text)
  }
}
