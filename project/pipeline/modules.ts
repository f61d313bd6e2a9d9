import type { Project } from '../project'
import type { Scan } from '../sources/scan'
import { scansInScope, type Unit } from './scope'

/** The scans of some modules. */
export interface ModuleScans {
  /** Of all but the stylesheets. The scan of an unchanged file should be the same object from run to run. */
  scans: readonly Scan[]
  stylesheets: readonly Scan[]
}

/** A tool's answer to "which files have classes", beside those of `@source` and `content`. */
export interface Modules extends ModuleScans {
  /** Those that count for every root, whatever the scope: of templates, and of other compilers. */
  shared?: ModuleScans
  roots: readonly string[]
  /** For `scope: 'entry'`. */
  units?: readonly Unit[]
}

/** The scans that one stylesheet takes its classes from. */
export function scansFor(project: Project, stylesheet: string, modules: Modules): Scan[] {
  const { shared, units = [], roots } = modules
  const counted = ({ scans, stylesheets }: ModuleScans): Scan[] => [
    ...scans,
    ...stylesheets.filter(({ needed, file }) => needed || project.counts(file)),
  ]
  return [...scansInScope(stylesheet, counted(modules), units, roots), ...(shared ? counted(shared) : [])]
}
