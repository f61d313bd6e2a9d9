import type { Diagnostic } from '../../core/diagnostics/diagnostic'
import { checkClassLists } from '../../core/lint/check'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { readFile } from '../disk/files'
import { patternsOf } from '../options'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'
import { lenient } from './diagnostics'

/** Warnings about the class lists in `scans`. The scans of stylesheets among them tell which classes are defined. */
export function lintScans(project: Project, scans: Iterable<Scan>, roots: CompiledStylesheet[]): Diagnostic[] {
  if (project.options.diagnostics === 'off') return []
  const all = [...scans]
  const usages = new Map(all.flatMap(({ file, usage }) => (usage ? [[file, usage]] : [])))
  const strict = new Set(all.filter(({ usage, isLenient }) => usage && !isLenient).map(({ file }) => file))
  const warnings = checkClassLists({
    files: [...usages.keys()].sort().map((file) => ({ file, usage: usages.get(file)! })),
    roots,
    readSource: (file) => readFile(project.fs, file),
    definedElsewhere: () => all.flatMap(({ classes }) => classes ?? []),
    wordsOfFiles: () =>
      all.map(({ file, candidates, usage }) => ({ candidates, usage, isOwn: project.filter.isOwn(file) })),
    ignore: patternsOf(project.options.ignoreNames),
  })
  return warnings.map((warning) => (strict.has(warning.location!.file) ? warning : lenient(warning)))
}
