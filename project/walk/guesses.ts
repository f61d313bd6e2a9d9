import fs from 'node:fs'
import path from 'node:path'
import { isScript, isTestFile } from '../disk/file-kinds'
import { parseFilePattern } from '../disk/file-pattern'
import { isInside, packageOf, relativePath } from '../disk/paths'
import type { Project } from '../project'
import { listFiles } from '../sources/list-files'
import type { Disk } from './disk'
import { HOLE } from './import-kinds'
import { folderOf, matcherOf } from './patterns'
import type { KnownRequests, Requests } from './requests'
import { isRelative } from './resolver'
import { allTargets } from './subpaths'

const TOOLING = /(?:^|\/)\.|\.d\.[cm]?ts$|^[^/]*\.config\.\w+$/

const isCode = (name: string): boolean => isScript(name) || name.endsWith('.mdx')
/** Markdown at the top is the repository's own, `public/` is served as it is, and `out/` is an earlier export. */
const isCodeOrContent = (name: string): boolean =>
  (isCode(name) || /\/.*\.md$/.test(name)) && !/^(?:public|out)\//.test(name)

/** Gathers the files that a request in doubt may mean. They give classes, but no warnings and no root stylesheet. */
export class Guesses {
  private readonly files = new Set<string>()
  private readonly searched = new Set<string>()

  constructor(
    private readonly project: Project,
    private readonly disk: Disk,
    private readonly requests: Requests,
    /** Takes each folder in which a new file would be guessed too. */
    private readonly watched: Set<string>,
  ) {}

  /** Those that were added since the last call. */
  take(): string[] {
    const files = [...this.files]
    this.files.clear()
    return files
  }

  /** A request with no known start may mean any script of the importer's project or package. */
  addAround(importer: string, pattern: string): void {
    const { root } = this.project
    const isOwn = isInside(root, importer) && !packageOf(path.sep + path.relative(root, importer))
    const folder = isOwn
      ? root
      : (packageOf(importer)?.directory ?? this.requests.manifestOf(path.dirname(importer))?.folder ?? root)
    const matcher = matcherOf(pattern.replace(/^\.*/, ''))
    // Where the request ends in a hole, its kind is unknown too.
    this.search(folder, pattern, (name) => (!pattern.endsWith(HOLE) || isCode(name)) && matcher.test(`/${name}`))
  }

  /** For an alias that may lead anywhere in a folder that holds the project. */
  addProject(folder = this.project.root): void {
    this.search(folder, '', isCodeOrContent)
  }

  /** A relative request that names no file may have an extension that we were not told of, or a fragment. */
  addNamesakes(target: string): void {
    const stem = target.replace(/#[^/\\]*$/, '')
    const folder = path.dirname(stem)
    for (const name of this.disk.names(folder))
      if (`${name}.`.startsWith(`${path.basename(stem)}.`)) this.add(path.join(folder, name))
  }

  /**
   * The files that aliases lead to. Packages ask for those from deep inside, and loaders in their output, where a walk
   * does not look. An alias that `tsconfig.json` has too is a shorthand for the project's own imports, which it sees.
   */
  addAliased({ options, mapping }: KnownRequests): void {
    for (const [alias, targets] of Object.entries(options.aliases ?? {})) {
      if (alias.includes('*') && mapping.paths?.[alias]) continue
      for (const target of allTargets(targets)) {
        const pattern = target.replaceAll('*', HOLE)
        if (pattern === target) this.addOwn(target, this.requests.resolve('import', target, options.folder))
        else if (!path.isAbsolute(pattern)) this.addMatches(pattern)
        // Turbopack starts any other absolute path from the project's folder.
        else this.addMatches(`./${isInside(options.folder, pattern) ? relativePath(options.folder, pattern) : pattern}`)
      }
    }
  }

  private addMatches(pattern: string): void {
    const { root } = this.project
    const folder = path.resolve(root, folderOf(pattern))
    // To list all of such a folder would take in the output of other builds.
    if (isRelative(pattern) && isInside(folder, root)) return this.addProject(folder)
    const { files, folders } = this.requests.expand({ kind: 'pattern', pattern }, root)
    for (const each of folders) if (isRelative(pattern) || this.project.filter.isOwn(each)) this.watched.add(each)
    this.addOwn(pattern, files)
  }

  /** An alias from one package to another does not lead into the project. */
  private addOwn(target: string, files: string[]): void {
    for (const file of files) if (isRelative(target) || this.project.filter.isOwn(file)) this.files.add(file)
  }

  private search(folder: string, question: string, isWanted: (name: string) => boolean): void {
    if (this.searched.has(folder + question)) return
    this.searched.add(folder + question)
    this.watched.add(folder)
    const everything = parseFilePattern(folder, '.', () => true)
    for (const file of listFiles(fs, everything, this.project.outputDirectories).files) {
      const name = relativePath(folder, file)
      if (isWanted(name) && !isTestFile(name) && !TOOLING.test(name)) this.add(file)
    }
  }

  private add(file: string): void {
    const state = this.disk.file(file)
    if (state) this.files.add(state.realPath)
  }
}
