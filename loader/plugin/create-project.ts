import path from 'node:path'
import type { Compiler } from 'webpack'
import { isStylesheet } from '../../project/disk/file-kinds'
import type { FileSystem } from '../../project/disk/files'
import { relativePath } from '../../project/disk/paths'
import { SnapshotCache } from '../../project/disk/snapshot-cache'
import type { Options } from '../../project/options'
import { Project } from '../../project/project'
import type { SharedOutput } from '../../project/sources/written-files'
import { htmlOptionsOf } from './html-options'

const MADE_NAME =
  /\.(?:map|LICENSE\.txt)$|\.hot-update\.|(?:^|[./_-])(?=[a-f]*\d)[\da-f]{8,}\.|(?:^|\/)(?:.*manifest|stats)\.json$/
const MADE_SCRIPT = /webpack(?:Chunk|Bootstrap|HotUpdate)|rspackChunk|__(?:webpack|rspack)_|exports\.modules\s?=/

/** Not before the first compilation: `inputFileSystem` can be replaced until then. */
export function createProject(compiler: Compiler, options: Options): Project {
  const { context, inputFileSystem, outputPath, options: config } = compiler
  const fs = inputFileSystem as unknown as FileSystem & { fileSystem?: FileSystem }
  const uncachedFs = fs.fileSystem ?? fs
  const cacheDirectory = config.cache && config.cache.type === 'filesystem' ? config.cache.cacheLocation : undefined
  const outputDirectories = [outputPath, cacheDirectory].flatMap((directory) =>
    directory ? path.resolve(directory) : [],
  )
  const sharedOutput = outputPath && config.output.clean !== true ? sharedOutputOf(compiler, uncachedFs) : undefined
  return new Project(context, options, { fs, uncachedFs, outputDirectories, sharedOutput })
}

/** What a build emits is known only after its CSS is made. So it is told from the config, and from what earlier builds left. */
function sharedOutputOf(compiler: Compiler, fs: FileSystem): SharedOutput {
  const directory = path.resolve(compiler.outputPath)
  const { entry, output } = compiler.options
  const entries = Object.entries(typeof entry === 'function' ? {} : entry)
  const pages = htmlOptionsOf(compiler).map(({ filename = 'index.html' }) => filename)
  const names = entries.flatMap(([name, { filename = output.filename }]) => [
    ...(typeof filename === 'string' ? [patternOf(filename, name)] : []),
    ...pages.map((page) => patternOf(typeof page === 'function' ? page(name) : page, name)),
  ])
  const emitted = new Set<string>()
  compiler.hooks.emit.tap('weftcss', (compilation) => {
    for (const { name } of compilation.getAssets()) emitted.add(path.resolve(directory, name.replace(/[?#].*/, '')))
  })

  const verdicts = new SnapshotCache<boolean>(fs, 'the look at a script in the output folder')
  const isMadeScript = (file: string): boolean =>
    verdicts.get(file, (snapshot) => MADE_SCRIPT.test(snapshot.read(file)?.toString('latin1', 0, 4096) ?? '')).value
  return {
    directory,
    emits: (file) =>
      emitted.has(file) || names.some((name) => name.test(file) || name.test(relativePath(directory, file))),
    looksEmitted: (file) =>
      isStylesheet(file) ||
      MADE_NAME.test(relativePath(directory, file)) ||
      (/\.[cm]?js$/.test(file) && isMadeScript(file)),
  }
}

/** Matches what a template such as `js/[name].[contenthash].js` gives for one entry. */
function patternOf(template: string, entry: string): RegExp {
  const parts = template
    .replace(/^\.\/|[?#].*/g, '')
    .replaceAll('[name]', entry)
    .split(/\[[\w:]+\]/)
  return new RegExp(`^${parts.map((part) => part.replace(/[^\w/]/g, '\\$&')).join('[^/]+')}$`)
}
