import { hasDirectives } from '../../core/directives/detect'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { DiagnosticError, error } from '../../core/diagnostics/diagnostic'
import { decodeText } from '../../core/text'
import { browsersFor } from '../browsers'
import { type BundlerContext, dependOn, type StylesheetContext } from '../context'
import { timed } from '../debug'
import { statOf } from '../disk/files'
import { type KnownRoots, RootFinder, unlessMistaken } from './root-finder'
import { type Finished, finishOutput } from '../output/finish'
import type { Output } from '../output/optimize'
import type { LoaderOptions } from '../options'
import type { Project } from '../project'
import { lenient, report, toError } from './diagnostics'
import { type Scan, scanCss } from '../sources/scan'
import { explainSplitClass } from './split-class'
import type { Selection } from './select'
import { composeWithIncoming, type IncomingMap, offsetOf, ownMap, traceDiagnostic } from '../output/source-maps'
import type { LoadedSheet } from '../stylesheets/cache'

export interface Input {
  content: string | Uint8Array
  map?: IncomingMap
  cssModule: boolean
  /** In place of the project's. */
  options?: LoaderOptions
}

/** What only the bundler knows. */
export interface Graph extends KnownRoots {
  /** Asked for a stylesheet whose CSS depends on the classes in use. The caller reports its warnings. */
  select(loaded: LoadedSheet): Promise<Pick<Selection, 'candidates'>>
  /** The roots that are isolated in a container, from a tool that knows them at no cost. Asked for CSS Modules. */
  containedRoots?(): readonly string[]
}

export interface Transformed extends Output {
  /** Nothing of ours was in it, so `css` is the input, and the incoming map still holds. */
  isPlain: boolean
  /** Nothing where there was nothing to compile. */
  sheet?: CompiledStylesheet
  /** What it adds to the root stylesheet. */
  scan: Scan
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
  const { cssModule } = input
  const contained = (cssModule && graph.containedRoots?.()) || []
  const rewritesPlain = !!project.options.targets || contained.length > 0
  if (!isOurs && !rewritesPlain) return { css: text, isPlain: true, scan: scanCss(file, text) }

  const options = { ...project.options, ...input.options }
  const made = { file, text, map: input.map }
  const finder = new RootFinder(project, context, graph, options.stylesheet)
  const finish = async (output: Output, sheet?: CompiledStylesheet): Promise<Output> => {
    if (options.targets) dependOn(context, browsersFor(options.targets, project.root).snapshot)
    const followsMode = !context.optimizesByDefault || (sheet && context.optimizesByDefault(sheet))
    const settings = { ...options, mode: followsMode ? context.mode : undefined, minify: context.minify }
    const beside = sheet?.isolation ? [] : await finder.loadEach(contained)
    const finishing = (): Promise<Finished> =>
      finishOutput({ ...output, sheet, cssModule, beside, file }, project.root, settings, () => finder.loadAll())
    const { warnings = [], ...finished } = await timed('optimise and lower', finishing)
    report(project, context, warnings.map(lenient))
    return finished
  }
  const noted = (scan: Scan): Scan => (contained.length > 0 ? { ...scan, isIsolated: true } : scan)
  // Other people's CSS is lowered too, or it would lose to the layers that it used to win over.
  const asPlain = async (scan: Scan): Promise<Transformed> => {
    const map = rewritesPlain && context.sourceMap ? ownMap(file, text, input.map) : undefined
    const output = await finish({ css: text, map }).catch((thrown) => Promise.reject(asSyntaxError(thrown, made)))
    return output.css === text ? { css: text, isPlain: true, scan } : { ...output, isPlain: false, scan: noted(scan) }
  }
  try {
    if (!isOurs) return await asPlain(scanCss(file, text))
    const loaded = await finder.load({ file, text, cssModule, dialect: options.dialect })
    const { sheet } = loaded
    if (sheet.isPlain) return await asPlain(scanOf(loaded))

    const candidates = sheet.usesCandidates ? (await graph.select(loaded)).candidates : []
    const { warnings, ...rendered } = timed('print the CSS', () =>
      sheet.render(candidates, { sourceMap: context.sourceMap }),
    )
    const traced = [...sheet.warnings, ...warnings].map((warning) => traceDiagnostic(warning, made, project.fs))
    report(project, context, traced)

    const output: Output = rendered
    if (output.map && input.map) output.map = await composeWithIncoming(output.map, file, input.map)
    return { ...(await finish(output, sheet)), sheet, isPlain: false, scan: noted(scanOf(loaded)) }
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown
    for (const each of thrown.dependencies)
      context[statOf(project.fs, each)?.isFile() ? 'addDependency' : 'addMissingDependency'](each)
    throw toError(project, explainSplitClass(traceDiagnostic(thrown.diagnostic, made, project.fs), project.fs))
  }
}

function asSyntaxError(thrown: unknown, source: { file: string; text: string }): unknown {
  const { name, reason, line, column } = thrown as import('postcss').CssSyntaxError
  if (name !== 'CssSyntaxError') return thrown
  const start = offsetOf(source.text, line! - 1, column! - 1)
  return error('css-syntax', `${reason}. This stylesheet cannot be rewritten for \`targets\` or \`@isolate\`.`, {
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
    ...(sheet.isolation && { isIsolated: true }),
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
  roots: KnownRoots,
): Promise<Scan> {
  const text = decodeText(content)
  const input = { file, text, cssModule, dialect: project.options.dialect }
  const loaded = hasDirectives(text) && (await unlessMistaken(new RootFinder(project, context, roots).load(input)))
  return loaded ? scanOf(loaded) : scanCss(file, text)
}
