import { isAtRule, type Node } from './css/ast'
import { urlsIn } from './css/urls'
import { someNode } from './css/walk'
import type { DialectName } from './design/design-system'
import type { Dialect } from './design/dialect'
import type { EngineOptions, Host, LoadedStylesheet } from './design/host'
import type { CompiledStylesheet } from './design/stylesheet'
import { DiagnosticError, error, withLocation } from './diagnostics/diagnostic'
import { expandBuiltIns } from './directives/built-in'
import { Expander } from './directives/expander'
import { Importer, type Reference } from './directives/import'
import { applyImportOptions } from './directives/import-options'
import { expandLegacyVariants } from './directives/legacy-variants'
import { readSources } from './directives/source'
import { emptyDesign, modern } from './modern'
import { once } from './once'
import { Context } from './directives/context'
import { isPlain } from './directives/plain'
import { plainStylesheet } from './sheet/plain'
import { preparedExpander, type Referenced, referenceView, resolveWith } from './sheet/reference'
import { Sheet } from './sheet/sheet'
import { survey } from './sheet/survey'
import { decodeText } from './text'

/** For bundlers: a stylesheet that uses nothing of ours is not parsed, and renders as it was written. */
export async function compileStylesheet(css: string | Uint8Array, options: EngineOptions): Promise<CompiledStylesheet> {
  const text = decodeText(css)
  const context = new Context(options.host, options.base)
  return (await isPlain(text, context)) ? plainStylesheet(text, context, emptyDesign) : compileAlways(text, options)
}

export async function compileAlways(text: string, options: EngineOptions): Promise<CompiledStylesheet> {
  const context = new Context(options.host, options.base)
  try {
    return await compileIn(context, text, options)
  } catch (thrown) {
    if (thrown instanceof DiagnosticError)
      thrown.dependencies = [...new Set([...thrown.dependencies, ...context.dependencies])]
    throw thrown
  }
}

/** A stylesheet whose design system is made, and whose own rules are not yet expanded or checked. */
interface Defined {
  nodes: Node[]
  expander: Expander
  urls: Referenced['urls'][number]
  /** What it takes from the stylesheet whose design system it shares. */
  referenced?: Referenced
}

/** The first half of compiling. Editors need no more, and so a mistake in a rule does not stop them. */
export async function readDefinitions(
  context: Context,
  text: string,
  options: Pick<EngineOptions, 'from' | 'dialect'>,
): Promise<Defined> {
  const importer = new Importer(context)
  const nodes = await importer.parse(text, options.from)
  const { standsAlone, defines, firstUse } = survey(nodes)
  if (firstUse && !standsAlone) {
    const root = await located(firstUse, context.host.findRoot?.())
    if (root) await importer.referTo(root, firstUse, nodes)
  }

  const shared = defines ? undefined : await compileReferences(importer.references, context)
  if (!shared) for (const reference of importer.references) await importer.fill(reference)
  const name = shared?.design.dialect ?? options.dialect ?? (await chooseDialect(nodes, context.host))
  const dialect = await loadDialect(name)
  expandBuiltIns(nodes, dialect)
  applyImportOptions(nodes, context)
  readSources(nodes, context)
  await requireSourceFolders(context)
  if (shared?.isolation || someNode(nodes, (node) => isAtRule(node, 'isolate'))) {
    const { readIsolation } = await import('./directives/isolate')
    context.isolation = await readIsolation(nodes, () =>
      compileEach(importer.references, context.host, options.dialect),
    )
  }

  const urls = { base: context.base, targets: urlsIn(nodes) }
  const referenced = shared?.forReferences()
  const design = referenced?.expander.design ?? (await dialect.createDesign(nodes, context))
  const expander = referenced ? new Expander(design, nodes, referenced.expander) : preparedExpander(design, nodes)
  return { nodes, expander, urls, referenced }
}

async function compileIn(context: Context, text: string, options: EngineOptions): Promise<Sheet> {
  const { nodes, expander, urls, referenced } = await readDefinitions(context, text, options)
  const { design } = expander
  const { base } = context
  const forReferences = once(() => ({
    expander: referenced ? expander : referenceView(expander, nodes),
    urls: [urls, ...(referenced?.urls ?? [])],
  }))
  return expander.limited('applyExpansion', () => {
    if (!referenced) design.validate?.()
    expandLegacyVariants(nodes, design)
    const resolve = (own: Node[]): readonly Node[] => resolveWith(referenced, expander, own, base)
    return new Sheet(
      { written: nodes, expander, resolve, cssModule: options.cssModule ?? false, forReferences },
      context,
    )
  })
}

async function chooseDialect(nodes: Node[], host: Host): Promise<DialectName> {
  const { isModern, isClassic } = survey(nodes)
  if (!isClassic && (isModern || !(await host.findConfig?.()))) return 'modern'
  // The stand-in knows better. A project of Tailwind 4 may have kept its `@tailwind` lines and its config, and shadcn
  // writes `@theme` into one of Tailwind 3.
  return host.linkedDialect?.() ?? (isModern ? 'modern' : 'classic')
}

async function loadDialect(name: DialectName): Promise<Dialect> {
  return name === 'modern' ? modern : (await import('./classic')).classic
}

/** The stylesheet whose design system this one can use as it is, if the host keeps such. */
async function compileReferences(references: readonly Reference[], context: Context): Promise<Sheet | undefined> {
  if (references.length === 0) return undefined
  const [{ node, target }] = references
  const stylesheet = references.length === 1 && typeof target !== 'string' ? target : joinReferences(references)
  const sheet = await located(node, context.host.compileReferenced?.(stylesheet))
  if (!(sheet instanceof Sheet)) return undefined
  for (const file of sheet.dependencies) context.dependencies.add(file)
  return sheet
}

/** The files among the references, each on its own. */
function compileEach(
  references: readonly Reference[],
  host: Host,
  dialect?: DialectName,
): Promise<CompiledStylesheet[]> {
  const files = references.flatMap(({ target }) => (typeof target === 'string' ? [] : target))
  const compile = (file: LoadedStylesheet): Promise<CompiledStylesheet> =>
    host.compileReferenced?.(file) ??
    compileAlways(decodeText(file.content), { host, base: file.base, from: file.path, dialect })
  return Promise.all(files.map(compile))
}

/** A stylesheet with no file, which is the same for all that have these references. */
function joinReferences(references: readonly Reference[]): LoadedStylesheet {
  const ids = references.map(({ target }) => (typeof target === 'string' ? `tailwindcss/${target}` : target.path))
  const content = `@media reference { ${ids.map((id) => `@import "${id}";`).join(' ')} }`
  const file = references.map(({ target }) => target).find((target) => typeof target !== 'string')
  return { path: `${file?.path ?? 'tailwindcss'}+${encodeURIComponent(ids.join())}`, base: file?.base ?? '.', content }
}

async function requireSourceFolders({ host, sourceFolders }: Context): Promise<void> {
  for (const { base, folder, span } of sourceFolders) {
    if ((await host.isFolder?.(folder.replace(/[^/]*[*{].*/, ''), base)) !== false) continue
    const message = `\`source("${folder}")\` names no folder. Check the path, which starts from this file.`
    throw error('source-not-found', message, { at: span })
  }
}

async function located<Result>({ span }: Node, work: Promise<Result> | undefined): Promise<Result | undefined> {
  return work?.catch((thrown: unknown) => Promise.reject(withLocation(thrown, span)))
}
