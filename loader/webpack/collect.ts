import type { Compilation, Module, NormalModule } from 'webpack'
import { readFile } from '../../project/disk/files'
import type { Project } from '../../project/project'
import { isBinary, isStylesheet } from '../../project/disk/file-kinds'
import type { Scan } from '../../project/sources/scan'
import { asCompiled, moduleFile, partialsOf, virtualName } from '../plugin/module-file'
import type { Contents } from '../plugin/records'
import { notesOf, openNotes } from './notes'

/** Gathers the scans and the stylesheets of all modules that `start` leads to. */
export function collect(
  project: Project,
  settings: string,
  { moduleGraph }: Compilation,
  start: Iterable<Module>,
): Contents {
  const found: Contents = { scans: [], stylesheets: [] }
  const modules = new Set(start)
  for (const module of modules) {
    const { stylesheet, contents } = notesOf(module) ?? {}
    if (stylesheet) found.stylesheets.push(stylesheet)
    for (const inner of contents?.stylesheets ?? []) found.stylesheets.push(inner)
    for (const inner of contents?.scans ?? []) found.scans.push(inner)

    const { resource } = module as NormalModule
    const targets = [...moduleGraph.getOutgoingConnections(module)].flatMap((connection) => connection.module ?? [])
    // style-loader's module for a stylesheet leaves it to the one that it imports.
    const isCovered =
      stylesheet ||
      contents ||
      targets.some((target) => notesOf(target)?.stylesheet && (target as NormalModule).resource === resource)
    const scan = isCovered ? undefined : scanOf(project, settings, module)
    if (scan)
      found.scans.push(
        scan,
        ...(notesOf(module)!.partials ?? []).flatMap((file) => project.lenientFiles.get(file) ?? []),
      )

    // An image that a class brought in must not bring in classes.
    for (const target of targets) if (!stylesheet || isStylesheetModule(target)) modules.add(target)
  }
  return found
}

function isStylesheetModule(module: Module): boolean {
  return !!notesOf(module)?.stylesheet || isStylesheet(moduleFile(module) ?? '')
}

function scanOf(project: Project, settings: string, module: Module): Scan | null {
  const { resource, loaders } = module as NormalModule
  if (resource === undefined || !module.buildInfo) return null
  const notes = openNotes(module, settings)
  if (notes.scan) return project.counts(notes.scan.file) || !moduleFile(module) ? notes.scan : null

  const file = moduleFile(module)
  // Where a loader makes a module out of nothing, as Next.js does, the text is that loader's.
  const author = file ?? (resource === '' ? loaders[0]?.loader : undefined)
  if (notes.scan === null || (author && (isBinary(author) || !project.counts(author)))) return null
  // Other loaders rewrite strings, so the file is read and not their output.
  const content = (file && readFile(project.fs, file)) || module.originalSource()?.buffer()
  const partials = isStylesheet(file ?? '') ? [] : partialsOf(project, module)
  if (partials.length > 0) notes.partials = partials
  return (notes.scan = content ? asCompiled(project.scan(file ?? virtualName(module), content), module) : null)
}
