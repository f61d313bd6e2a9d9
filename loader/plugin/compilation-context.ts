import type { Compilation } from 'webpack'
import type { BundlerContext, Reporter } from '../../project/context'
import { diagnosticOf } from '../../project/pipeline/diagnostics'

/**
 * Resolves, watches and reports for the compilation as a whole. A change to a file that is watched this way starts a
 * compilation, and rebuilds no module by itself.
 */
export function compilationContext(compilation: Compilation, watchesFolders: boolean): BundlerContext & Reporter {
  const { fileDependencies, contextDependencies, missingDependencies, resolverFactory, compiler } = compilation
  const webpackError = (shown: Error): Error =>
    Object.assign(new compiler.webpack.WebpackError(shown.message), {
      name: 'WeftcssDiagnostic',
      hideStack: true,
      stack: '',
      diagnostic: diagnosticOf(shown),
    })
  return {
    isCompilationWide: true,
    getResolve: (options) => (base, request) =>
      new Promise((resolve, reject) => {
        const resolver = resolverFactory.get('normal').withOptions(options)
        resolver.resolve({}, base, request, { fileDependencies, missingDependencies }, (error, resource) =>
          error ? reject(error) : resolve(resource),
        )
      }),
    addDependency: (file) => void fileDependencies.add(file),
    addContextDependency: (directory) => void (watchesFolders && contextDependencies.add(directory)),
    addMissingDependency: (file) => void missingDependencies.add(file),
    emitWarning: (warning) => void compilation.warnings.push(webpackError(warning)),
    emitError: (error) => void compilation.errors.push(webpackError(error)),
  }
}
