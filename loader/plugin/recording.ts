import { isInContainer } from '../../core/design/stylesheet'
import type { Diagnostic } from '../../core/diagnostics/diagnostic'
import { classesInStylesheet } from '../../core/lint/defined'
import { escapeIdentifier } from '../../core/css/escape'
import { decodeText } from '../../core/text'
import type { BundlerContext, StylesheetContext } from '../../project/context'
import { looksLikeRoot } from '../../project/pipeline/roots-on-disk'
import type { Project } from '../../project/project'
import { diagnosticOf } from '../../project/pipeline/diagnostics'
import type { Selection } from '../../project/pipeline/select'
import type { LoadedSheet } from '../../project/stylesheets/cache'
import { type Graph, type Input, type Transformed, transformStylesheet } from '../../project/pipeline/transform'
import type { StylesheetRecord } from './records'
import type { Roots } from './roots'

/** What a compilation knows so far. Each gives nothing while it is too early to tell. */
export interface Progress {
  roots(): Roots | undefined
  select(loaded: LoadedSheet): Promise<Selection> | undefined
}

/**
 * Runs the loader's work, and writes down what it relied on. Diagnostics go into the record too, and the plugin reports
 * them: webpack would lose those of a module that mini-css-extract-plugin ran, as soon as the result is cached.
 */
export async function transformAndRecord(
  project: Project,
  loader: StylesheetContext,
  input: Input,
  progress: Progress,
): Promise<{ output: Transformed; record: StylesheetRecord }> {
  const file = loader.resourcePath
  const diagnostics: Diagnostic[] = []
  const record: StylesheetRecord = { scan: { file, candidates: [] }, diagnostics }
  const keep = (error: unknown): void => void diagnostics.push(diagnosticOf(error)!)
  const getResolve: BundlerContext['getResolve'] = (options) => async (base, request) => {
    const resource = await loader.getResolve(options)(base, request)
    if (resource) (record.resolutions ??= {})[`${base}\0${request}`] = resource
    return resource
  }
  const context: StylesheetContext = Object.assign(Object.create(loader), {
    emitWarning: keep,
    emitError: keep,
    getResolve,
  })

  const known = <Answer>(answer: Answer | undefined): Answer => {
    if (answer !== undefined) return answer
    record.isPostponed = true
    throw new Error('This stylesheet is built after the other modules.')
  }
  const roots = (): Roots => {
    const answer = known(progress.roots())
    record.rootStamp = answer.stamp
    return answer
  }
  const graph: Graph = {
    roots: async () => roots().files,
    textOf: (root) => roots().texts.get(root),
    containedRoots: () => {
      const { contained = [] } = progress.roots() ?? {}
      record.containedRoots = contained.join('\0')
      return contained
    },
    select: async (loaded) => {
      const { sheet, imports, ...sheetInput } = loaded
      Object.assign(record, { input: sheetInput, isRoot: sheet.isRoot, isContained: isInContainer(sheet) })
      const selection = await known(progress.select(loaded))
      record.classStamp = selection.stamp
      for (const asset of selection.assets) loader.addDependency(asset)
      return selection
    },
  }

  try {
    const output = await transformStylesheet(project, context, input, graph)
    record.scan = output.scan
    return { output, record }
  } catch (thrown) {
    const text = decodeText(input.content)
    if (!record.isPostponed) {
      if (!diagnosticOf(thrown)) throw thrown
      keep(thrown)
      record.isRoot ??= looksLikeRoot(text)
    }
    // A CSS Module still exports its names, or one mistake would be reported again at each import.
    const names = input.cssModule ? classesInStylesheet(text) : []
    const css = names.map((name) => `.${escapeIdentifier(name)} {}\n`).join('')
    return { output: { css, isPlain: false, scan: record.scan }, record }
  }
}

/** A context that resolves as the loader's did when it made the record. */
export function replaying(context: BundlerContext, { resolutions }: StylesheetRecord): BundlerContext {
  return {
    ...context,
    getResolve: (options) => async (base, request) =>
      resolutions?.[`${base}\0${request}`] ?? context.getResolve(options)(base, request),
  }
}
