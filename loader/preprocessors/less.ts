import fs from 'node:fs'
import type { LoaderContext } from 'webpack'
import { stubFor } from './resolve'

const IMPORT_OR_MEDIA = /@(?:import|media)\s[^;{]*/g

/** Less would make a stub's import relative to the stub. It leaves a URL with a scheme alone. */
const UNMOVED_URL = "url('stub:"

const isLessLoader = (loader?: { path: string }): boolean => /[\\/]less-loader[\\/]/.test(loader?.path ?? '')

const STUBS = {
  install(less: { FileManager: new () => object }, plugins: { addFileManager(manager: object): void }): void {
    const manager = {
      supports: (request: string) => stubFor(request) !== undefined,
      loadFile: async (request: string) => ({
        filename: stubFor(request),
        contents: fs.readFileSync(stubFor(request)!, 'utf8').replace("url('", UNMOVED_URL),
      }),
    }
    plugins.addFileManager(Object.assign(new less.FileManager(), manager))
  },
}

/** By a plugin, as Less asks Node.js before it asks webpack, and would read the script of an installed Tailwind. */
export function giveStubsToLess(loader: LoaderContext<unknown>): void {
  const { getOptions } = loader
  loader.getOptions = (...schema: []) => {
    const options = getOptions.apply(loader, schema as never) as { lessOptions?: unknown }
    if (!isLessLoader(loader.loaders[loader.loaderIndex])) return options
    const given = typeof options.lessOptions === 'function' ? options.lessOptions(loader) : options.lessOptions
    return { ...options, lessOptions: { ...given, plugins: [...(given?.plugins ?? []), STUBS] } }
  }
}

/** Less prints `source (none)` after a `layer()`. The space moves behind the brackets, so that the source map holds. */
export function mendLessOutput({ loaders }: LoaderContext<unknown>, css: Buffer): Buffer {
  if (!loaders.some(isLessLoader)) return css
  const mend = (line: string): string =>
    line
      .replace(UNMOVED_URL, "url('".padStart(UNMOVED_URL.length))
      .replace(/(?<=\s(?:source|prefix|theme)) (\([^)]*\))/g, '$1 ')
  return Buffer.from(css.toString().replace(IMPORT_OR_MEDIA, mend))
}
