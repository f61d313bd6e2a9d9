import type { Host } from '../../core/design/host'

/** Loads a config or a plugin. The machinery stays unloaded in the many projects that have neither. */
export const loadModule: Host['loadModule'] = async (id, base, hint, defaults) =>
  (await import('./load')).load(id, base, hint, defaults)
