import { createRequire } from 'node:module'
import path from 'node:path'
import { isPlainObject, own } from '../../core/config/objects'
import { asOlderVersion } from '../../core/config/version'
import type { Host, LoadedModule } from '../../core/design/host'

/** What Tailwind 3's PostCSS plugin and command take in place of the `tailwind.config.*` that they would find. */
export interface GivenConfig {
  /** An absolute path, or the config itself. */
  config?: string | object
  /** Patterns that replace those of its `content`. */
  content?: string[]
}

/** The name under which a config that has no file is asked for. */
const NO_FILE = 'given.config'
const THEME_MODULE = /[\\/](?:colors|defaultTheme|defaultConfig)\.js$/

export function withGivenConfig(host: Host, { config, content }: GivenConfig, root: string): Host {
  const virtual = path.join(root, NO_FILE)
  return {
    ...host,
    async findConfig() {
      if (config) return typeof config === 'string' ? config : virtual
      return (await host.findConfig?.()) ?? (content && virtual)
    },
    async loadModule(id, base, hint, defaults) {
      const loaded =
        id === virtual
          ? {
              path: '',
              base: root,
              module: await withThemeOfVersion(config ?? {}, (file) => host.loadModule(file, root, hint, defaults)),
            }
          : await host.loadModule(id, base, hint, defaults)
      const { module } = loaded
      if (hint !== 'config' || !content || !isPlainObject(module)) return loaded
      const files = { ...(isPlainObject(module.content) && module.content), files: content }
      return { ...loaded, module: { ...module, purge: undefined, content: files } }
    },
  }
}

/**
 * In `tailwindcss(require('./tailwind.config'))` Node runs the config, and so `tailwindcss/colors` is that of Tailwind 3.
 * An older config that imports such a module takes its theme from a run of ours.
 */
async function withThemeOfVersion(config: unknown, load: (file: string) => Promise<LoadedModule>): Promise<unknown> {
  if (asOlderVersion(own(config, 'tailwindVersion')) === undefined) return config
  const holder = Object.values(createRequire(import.meta.url).cache).find((module) => module?.exports === config)
  if (!holder?.children.some(({ filename }) => THEME_MODULE.test(filename))) return config
  return { ...(config as object), theme: own((await load(holder.filename)).module, 'theme') }
}
