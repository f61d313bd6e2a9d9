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
  /** The function that it returns rejects if there is no such file. */
  getResolve(options: ResolveOptions): (base: string, request: string) => Promise<string | false | undefined>
  addDependency(file: string): void
  addContextDependency(directory: string): void
  addMissingDependency(file: string): void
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
}
