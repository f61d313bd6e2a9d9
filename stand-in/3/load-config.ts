import path from 'node:path'
import { MODULE_DEFAULTS } from '../../core/classic'
import { RELEASES } from '../../core/classic/versions/all'
import { asOlderVersion, declaredVersion, type OlderVersion } from '../../core/config/version'
import { ModuleGraph } from '../../project/modules/graph'
import { resolveModule } from '../../project/modules/resolve'
import { versionInFiles } from '../../project/modules/version-in-files'
import type { Config } from '../types/config'

const files = new WeakMap<object, string>()

/** The file of a config that `loadConfig` gave. */
export const fileOfConfig = (config: object): string | undefined => files.get(config)

function requireAs(version: OlderVersion | undefined, file: string): Config {
  const exports = new ModuleGraph(version === undefined ? MODULE_DEFAULTS : RELEASES[version].modules).require(file)
  // A plain read, which sees through the proxy of an ES module. The language server makes the same.
  return ((exports as { default?: unknown } | undefined)?.default ?? exports) as Config
}

/** Loads a config afresh, in any form that a build takes. */
export function loadConfig(file: string): Config {
  const found = resolveModule(path.resolve(file), process.cwd())
  if (!found) throw Object.assign(new Error(`Cannot find the config ${file}.`), { code: 'MODULE_NOT_FOUND' })
  const guessed = versionInFiles([found])
  const first = requireAs(guessed, found)
  const version = asOlderVersion(declaredVersion(first))
  const config = version === guessed ? first : requireAs(version, found)
  if (Object(config) === config) files.set(config, found)
  return config
}
