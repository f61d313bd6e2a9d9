import fs from 'node:fs'
import type { Compilation } from 'webpack'
import type { BundlerContext, Reporter } from '../../project/context'
import { realPath } from '../../project/disk/files'
import { packageOf } from '../../project/disk/paths'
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
  const realFolders = new Map<string, string>()
  return {
    isCompilationWide: true,
    getResolve: (options) => (base, request) =>
      new Promise((resolve, reject) => {
        const resolver = resolverFactory.get('normal').withOptions(options)
        resolver.resolve({}, base, request, { fileDependencies, missingDependencies }, (error, resource) =>
          error ? reject(error) : resolve(resource),
        )
      }),
    addDependency(file) {
      fileDependencies.add(file)
      // Rspack watches nothing in `node_modules`, where a workspace package is only linked.
      const { directory } = packageOf(file) ?? {}
      if (!directory) return
      if (!realFolders.has(directory)) realFolders.set(directory, realPath(fs, directory))
      fileDependencies.add(realFolders.get(directory) + file.slice(directory.length))
    },
    addContextDependency: (directory) => void (watchesFolders && contextDependencies.add(directory)),
    addMissingDependency: (file) => void missingDependencies.add(file),
    emitWarning: (warning) => void compilation.warnings.push(webpackError(warning)),
    emitError: (error) => void compilation.errors.push(webpackError(error)),
  }
}
