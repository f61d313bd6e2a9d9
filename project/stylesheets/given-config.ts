import path from 'node:path'
import { isPlainObject } from '../../core/config/objects'
import type { Host } from '../../core/design/host'

/** What Tailwind 3's PostCSS plugin and command take in place of the `tailwind.config.*` that they would find. */
export interface GivenConfig {
  /** An absolute path, or the config itself. */
  config?: string | object
  /** Patterns that replace those of its `content`. */
  content?: string[]
}

/** The name under which a config that has no file is asked for. */
const NO_FILE = 'given.config'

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
          ? { path: '', base: root, module: config ?? {} }
          : await host.loadModule(id, base, hint, defaults)
      const { module } = loaded
      if (hint !== 'config' || !content || !isPlainObject(module)) return loaded
      const files = { ...(isPlainObject(module.content) && module.content), files: content }
      return { ...loaded, module: { ...module, purge: undefined, content: files } }
    },
  }
}
