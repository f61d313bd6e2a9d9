import type { Scan } from '../sources/scan'

/** What can share a page: an entry with all that it loads, or a root layout with its routes. */
export interface Unit {
  /** Those of its scans, and its stylesheets. */
  files: ReadonlySet<string>
  /** It is a stylesheet by itself, and so may be linked from any page. */
  isBare?: boolean
}

/** The scans that count for one stylesheet under `scope: 'entry'`. One is left out only if it surely serves other roots. */
export function scansInScope(
  stylesheet: string,
  scans: readonly Scan[],
  units: readonly Unit[],
  roots: readonly string[],
): readonly Scan[] {
  const own = units.filter(({ files }) => files.has(stylesheet))
  if (own.length === 0 || own.some(({ isBare }) => isBare)) return scans
  const foreign = units.filter((unit) => !own.includes(unit) && roots.some((root) => unit.files.has(root)))
  const near = units.filter((unit) => !foreign.includes(unit))
  const holds = (list: readonly Unit[], { file }: Scan): boolean => list.some(({ files }) => files.has(file))
  return scans.filter((scan) => !holds(foreign, scan) || holds(near, scan))
}
