import type { LoaderContext } from 'webpack'

const IMPORT_OR_MEDIA = /@(?:import|media)\s[^;{]*/g

/** Less prints `source (none)` after a `layer()`. The space moves behind the brackets, so that the source map holds. */
export function mendLessOutput({ loaders }: LoaderContext<unknown>, css: Buffer): Buffer {
  if (!loaders.some(({ path }) => /[\\/]less-loader[\\/]/.test(path))) return css
  const mend = (line: string): string => line.replace(/(?<=\s(?:source|prefix|theme)) (\([^)]*\))/g, '$1 ')
  return Buffer.from(css.toString().replace(IMPORT_OR_MEDIA, mend))
}
