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

/** The file in a resolver's result, which may have a query and writes a `#` of the path as `\0#`. */
export function fileOfResource(resource: string): string {
  return /^(?:\0.|[^?#])*/.exec(resource)![0].replace(/\0(.)/g, '$1')
}
