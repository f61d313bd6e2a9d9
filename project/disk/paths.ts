import path, { type PlatformPath } from 'node:path'

/** Whether `file` is `directory` or lies below it. */
export function isInside(directory: string, file: string, paths: PlatformPath = path): boolean {
  const relative = paths.relative(directory, file)
  return relative !== '..' && !relative.startsWith(`..${paths.sep}`) && !paths.isAbsolute(relative)
}

/** With forward slashes, as globs and patterns are written on every platform. */
export function withSlashes(file: string, paths: PlatformPath = path): string {
  return paths.sep === '/' ? file : file.replaceAll(paths.sep, '/')
}

export function relativePath(directory: string, file: string, paths: PlatformPath = path): string {
  return withSlashes(paths.relative(directory, file), paths)
}

/** In lower case, without the dot. */
export function extensionOf(file: string): string {
  return path.extname(file).slice(1).toLowerCase()
}

export interface InstalledPackage {
  name: string
  directory: string
}

/** The package under `node_modules` that holds a file. The last such folder counts, as in pnpm's layout. */
export function packageOf(file: string): InstalledPackage | undefined {
  const match = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file)
  return match ? { name: match[1].replace('\\', '/'), directory: match[0] } : undefined
}

/** The folder itself, and each one above it. */
export function* ancestorsOf(folder: string): Generator<string> {
  for (let previous; folder !== previous; previous = folder, folder = path.dirname(folder)) yield folder
}

/** The file in a resolver's result, which may have a query. webpack escapes a `#` or `?` of the path with NUL, and Rspack with U+200B. */
export function fileOfResource(resource: string): string {
  return /^(?:[\0\u200b][?#]|[^?#])*/.exec(resource)![0].replace(/[\0\u200b]([?#])/g, '$1')
}

export function resourceOfFile(file: string): string {
  return file.replace(/[?#]/g, '\0$&')
}
