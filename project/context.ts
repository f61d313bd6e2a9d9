import type { DesignSystem } from '../core/design/design-system'
import type { Snapshot } from './disk/snapshot'

export interface ResolveOptions {
  dependencyType: string
  conditionNames?: string[]
  mainFields?: string[]
  mainFiles?: string[]
  extensions?: string[]
  preferRelative: boolean
}

/** The part of a loader's context that finds and watches files. webpack and Turbopack both have it. */
export interface BundlerContext {
  /** Its resolver is not a module's, so it lacks the `resolve` options of the module's rule. */
  isCompilationWide?: boolean
  /** False where no bundler fails on a `url()` that leads nowhere, so a class's is left to whoever resolves it. */
  resolvesUrls?: boolean
  /** Where it keeps what was read, if it watches by that and not by paths. */
  snapshot?: Snapshot
  /** The function that it returns rejects if there is no such file. */
  getResolve(options: ResolveOptions): (base: string, request: string) => Promise<string | false | undefined>
  addDependency(file: string): void
  addContextDependency(directory: string): void
  addMissingDependency(file: string): void
}

/** Makes the result of a build depend on the files of a snapshot. Its folders are left to the caller. */
export function dependOn(context: BundlerContext, snapshot: Snapshot): void {
  if (context.snapshot) return void context.snapshot.merge(snapshot)
  for (const file of snapshot.files) context.addDependency(file)
  for (const file of snapshot.missing) context.addMissingDependency(file)
}

/** A context that resolves as `resolver` does, and keeps its dependencies in `snapshot`. */
export function recordingInto(snapshot: Snapshot, resolver: Pick<BundlerContext, 'getResolve'>): BundlerContext {
  const addRead = (file: string): void => snapshot.addRead(file)
  return {
    snapshot,
    getResolve: (options) => resolver.getResolve(options),
    addDependency: addRead,
    addMissingDependency: addRead,
    // The snapshot has each folder that was listed.
    addContextDependency() {},
  }
}

export interface Reporter {
  emitWarning(warning: Error): void
  emitError(error: Error): void
}

/** The part of a loader's context that compiling a stylesheet needs. */
export interface StylesheetContext extends BundlerContext, Reporter {
  resourcePath: string
  sourceMap?: boolean
  mode?: string
  /** False to optimise and leave the CSS readable. */
  minify?: boolean
  /** Whether a stylesheet is optimised in production when no option says. By default all are. */
  optimizesByDefault?(sheet: { isRoot: boolean; design: DesignSystem }): boolean
}
