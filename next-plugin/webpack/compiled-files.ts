import type { Compilation, ExternalModule, NormalModule } from 'webpack'
import { moduleFile, partialsOf } from '../../loader/plugin/module-file'
import { isStylesheet } from '../../project/disk/file-kinds'
import type { WalkStart } from '../../project/walk/walker'
import type { Site } from '../site'

/** The files that count among a compilation's modules, and among those that webpack never opens. */
export async function compiledFiles(compilation: Compilation, site: Site): Promise<Set<string>> {
  const files = new Set<string>()
  const barrels: string[] = []
  const externals: NonNullable<WalkStart['imports']> = []
  for (const module of compilation.modules) {
    const file = moduleFile(module)
    const { request = '' } = module as NormalModule
    // An edge route's wrapper declares the folders of `app/`, of which it reads only the names.
    if (request.includes('next-app-loader')) continue
    if (file) {
      // The client compiler has every stylesheet, and knows what its loaders made of it.
      if (!isStylesheet(file) && site.project.counts(file))
        for (const each of [file, ...partialsOf(site.project, module)]) files.add(each)
      // `optimizePackageImports` opens only part of a package. The walk under Turbopack reads all of it.
      if (request.includes('next-barrel-loader')) barrels.push(file)
    } else if ('externalType' in module) {
      const { userRequest, externalType } = module as ExternalModule
      const kind = externalType.startsWith('commonjs') ? 'require' : 'import'
      for (const { originModule } of compilation.moduleGraph.getIncomingConnections(module)) {
        const issuer = originModule && moduleFile(originModule)
        if (issuer) externals.push({ issuer, imported: { kind, request: userRequest } })
      }
    }
  }
  const walk = await site.walker.walk({ files: barrels, imports: externals })
  for (const { file } of walk.scans) files.add(file)
  return files
}
