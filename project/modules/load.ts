import path from 'node:path'
import { own } from '../../core/config/objects'
import { guarded, type ModuleWithSources } from '../../core/config/origin'
import { describeThrown, spanOfText } from '../../core/config/thrown'
import { asOlderVersion, declaredVersion, type OlderVersion, type VersionedDefaults } from '../../core/config/version'
import type { Span } from '../../core/css/ast'
import type { ModuleDefaults } from '../../core/design/host'
import { DiagnosticError, error } from '../../core/diagnostics/diagnostic'
import { builtInNameOf, createBuiltIn } from '../../core/config/tailwind-modules'
import { ModuleGraph, ModuleNotFound } from './graph'
import { candidatesFor, resolveModule } from './resolve'
import { versionInFiles } from './version-in-files'

type Hint = 'config' | 'plugin'

/** By dialect and file. A change to any file of a graph discards all of it, as one module may have altered another. */
const loads = new Map<string, Promise<{ graph: ModuleGraph; loaded: ModuleWithSources }>>()

export async function load(id: string, base: string, hint: Hint, defaults: ModuleDefaults): Promise<ModuleWithSources> {
  const builtIn = builtInNameOf(id)
  if (builtIn !== undefined) return { path: '', base, module: createBuiltIn(builtIn, defaults) }

  const file = resolveModule(id, base) ?? resolveModule(`./${id}`, base)
  if (file === undefined) {
    const candidates = candidatesFor(id, base)
    const fix = candidates.length > 0 ? 'Check the path.' : 'Install the package, or start a path with `./`.'
    const failure = error('module-not-found', `Cannot find the ${hint} \`${id}\` from ${base}. ${fix}`)
    failure.dependencies = candidates
    throw failure
  }

  const key = `${defaults.dialect}:${file}`
  const earlier = await loads.get(key)?.catch(() => undefined)
  if (earlier?.graph.isCurrent()) return earlier.loaded
  const loading = hint === 'config' ? evaluateByVersion(file, defaults) : evaluate(file, hint, defaults)
  loads.set(key, loading)
  return (await loading).loaded
}

/** What `tailwindcss/colors` holds depends on the config that imports it. So a wrong guess has the config run again. */
async function evaluateByVersion(file: string, defaults: VersionedDefaults): ReturnType<typeof evaluate> {
  const { ofOlderVersion } = defaults
  if (!ofOlderVersion) return evaluate(file, 'config', defaults)
  const evaluateAs = async (version: OlderVersion | undefined): ReturnType<typeof evaluate> =>
    evaluate(file, 'config', version === undefined ? defaults : await ofOlderVersion(version))
  const guessed = versionInFiles([file])
  let version: OlderVersion | undefined
  try {
    const first = await evaluateAs(guessed)
    version = guarded(first.loaded, () => asOlderVersion(declaredVersion(first.loaded.module)))
    if (version === guessed) return first
  } catch (thrown) {
    version = thrown instanceof DiagnosticError ? versionInFiles(thrown.dependencies) : undefined
    if (version === undefined || version === guessed) throw thrown
  }
  return evaluateAs(version)
}

async function evaluate(
  file: string,
  hint: Hint,
  defaults: ModuleDefaults,
): Promise<{ graph: ModuleGraph; loaded: ModuleWithSources }> {
  const graph = new ModuleGraph(defaults)
  const sourceOf = (source: string): string | undefined => graph.projectSourceOf(source)
  try {
    const exports = await graph.import(file)
    const module: unknown = await (own(exports, 'default') ?? exports)
    return { graph, loaded: { path: file, base: path.dirname(file), module, dependencies: graph.files, sourceOf } }
  } catch (thrown) {
    let failure: DiagnosticError
    if (thrown instanceof DiagnosticError) failure = thrown
    else {
      const { message, at, notes } = describeThrown(thrown, graph.files, sourceOf)
      const reason = `The ${hint} ${path.basename(file)} failed to load: ${message}`
      failure = error('module-failed', reason, { at: placeOfImport(thrown, graph) ?? at, notes })
    }
    failure.dependencies = [...graph.files, ...graph.missingFiles]
    throw failure
  }
}

/** The stack cannot tell, since the imports of a transformed module have moved. */
function placeOfImport(thrown: unknown, graph: ModuleGraph): Span | undefined {
  if (!(thrown instanceof ModuleNotFound)) return undefined
  const { id, importer } = thrown
  const text = graph.projectSourceOf(importer) ?? ''
  return spanOfText(importer, text, `'${id}'`) ?? spanOfText(importer, text, `"${id}"`)
}
