import type { ConfigSource } from '../../../config/layers'
import { isPlainObject, own } from '../../../config/objects'
import { placeOfText } from '../../../config/origin'
import { isVersion0 } from '../../../config/tailwind3/version-0'
import type { Config } from '../../../config/types'
import { declaredVersion, type OlderVersion } from '../../../config/version'
import { type Diagnostic, warning } from '../../../diagnostics/diagnostic'

/** The keys that Tailwind 3 dropped. Many of its configs still have one, but then beside `content`. */
const DROPPED_KEYS = ['purge', 'variants', 'target', 'variantOrder', 'mode']

/** The version before 3 whose keys a config has. */
export function apparentVersion(config: Config): OlderVersion | undefined {
  if (!isPlainObject(config) || 'content' in config) return undefined
  if (isVersion0(config)) return 0
  const has = (key: string): boolean => key in config
  if (!DROPPED_KEYS.some(has) && config.darkMode !== false) return undefined
  return ['darkMode', 'mode', 'variantOrder'].some(has) ? 2 : 1
}

export function warnOfOlderConfig({ config, origin }: ConfigSource): Diagnostic[] {
  const apparent = apparentVersion(config)
  if (apparent === undefined || declaredVersion(config) !== undefined) return []
  const version = own(config.variants, 'extend') ? 2 : apparent
  const key = [...DROPPED_KEYS, 'darkMode', 'options', 'colors'].find((name) => name in config)
  const message =
    `This config looks like one of Tailwind ${version}, but it gets the colours, sizes and classes of Tailwind 3. ` +
    `To keep the look of the project, add \`tailwindVersion: ${version},\` to it, or the number of the version that it used. ` +
    'With `tailwindVersion: 3,` it stays as it is.'
  return [warning('older-config', message, { at: origin && placeOfText(key ?? 'exports', origin) })]
}
