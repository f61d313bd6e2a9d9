import path from 'node:path'
import type { Config } from '../core/config/types'
import { error } from '../core/diagnostics/diagnostic'
import { type Options, validateOptions } from '../project/options'

export interface PostcssOptions extends Omit<Options, 'include' | 'scope' | 'optimize'> {
  /** The folder to search for classes. By default the working directory. */
  base?: string
  /** For Tailwind 3: the path of the config, or the config itself. */
  config?: string | Config
  /** Whether Lightning CSS prefixes and minifies. By default it does so for a Tailwind 4 root in production. */
  optimize?: boolean | { minify?: boolean }
  /** False leaves a relative `url()` in an imported file as it was written. */
  transformAssetUrls?: boolean
  /** As `@tailwindcss/vite` does, compile only plain CSS, and the blocks of Svelte and Astro once they are scoped. */
  asVitePlugin?: boolean
}

export interface Settings {
  base: string
  config?: string | object
  minify?: boolean
  keepsUrls: boolean
  asVitePlugin: boolean
  options: Options
}

const CONFIG_KEYS = [
  'content',
  'purge',
  'theme',
  'presets',
  'plugins',
  'corePlugins',
  'darkMode',
  'prefix',
  'important',
  'safelist',
]

/** Tailwind 3's plugin also takes a config, or its path, in place of options. */
export function readOptions(given: PostcssOptions | Config | string = {}): Settings {
  const isConfig = typeof given === 'string' || CONFIG_KEYS.some((key) => key in given)
  const {
    base = '.',
    config,
    optimize,
    transformAssetUrls,
    asVitePlugin,
    ...rest
  } = (isConfig ? { config: given } : given) as PostcssOptions
  const misplaced = ['include', 'scope'].find((name) => name in rest)
  if (misplaced)
    throw error(
      'invalid-option',
      `\`weftcss/postcss\` has no module graph, and so no option \`${misplaced}\`. Use \`@source\`.`,
    )
  if (typeof base !== 'string')
    throw error('invalid-option', 'The `base` option of `weftcss/postcss` must be the path of a folder.')
  const options = { ...rest, ...(optimize !== undefined && { optimize: typeof optimize === 'object' || optimize }) }
  validateOptions(options, '`weftcss/postcss`')
  return {
    base: path.resolve(base),
    config: typeof config === 'string' ? path.resolve(config) : config,
    minify: typeof optimize === 'object' ? optimize.minify : undefined,
    keepsUrls: transformAssetUrls === false,
    asVitePlugin: asVitePlugin === true,
    options,
  }
}
