import type { ModuleDefaults } from '../design/host'
import { error } from '../diagnostics/diagnostic'
import type { ConfigSource } from './layers'
import { own, toArray } from './objects'
import { guarded, placeOfText } from './origin'

/** The values of `tailwindVersion` that ask for other than Tailwind 3. */
export type OlderVersion = 0 | 1 | 2

/** What configs and plugins import, in a dialect that knows of versions. */
export interface VersionedDefaults extends ModuleDefaults {
  /** The modules that this version has otherwise than Tailwind 3, by their path in the package. */
  modules?: Record<string, () => unknown>
  /** The defaults for a config with this `tailwindVersion`. */
  ofOlderVersion?(version: OlderVersion): Promise<VersionedDefaults>
}

/** A function may make a new preset at each call, without end. */
const MOST_PRESETS = 500

export function asOlderVersion(value: unknown): OlderVersion | undefined {
  return value === 0 || value === 1 || value === 2 ? value : undefined
}

/** The `tailwindVersion` of a config, or else that of its strongest preset that has one. */
export function declaredVersion(exported: unknown, seen = new Set<unknown>()): unknown {
  const given = own(exported, 'default') ?? exported
  if (seen.has(given) || seen.size > MOST_PRESETS) return undefined
  seen.add(given)
  const config: unknown = typeof given === 'function' ? given() : given
  let version = own(config, 'tailwindVersion')
  for (const preset of toArray(own(config, 'presets')).toReversed())
    if (version === undefined) version = declaredVersion(preset, seen)
  return version
}

/** Nothing for Tailwind 3. A value that is no version is an error. */
export function olderVersionOf({ config, origin }: ConfigSource): OlderVersion | undefined {
  return guarded(origin, () => {
    const version = declaredVersion(config)
    if (version === undefined || version === 3 || asOlderVersion(version) !== undefined) return asOlderVersion(version)
    const shown = typeof version === 'string' ? `the text '${version}'` : String(version)
    const message = `The config's \`tailwindVersion\` is ${shown}. Write one of the numbers 0, 1, 2 and 3, as in \`tailwindVersion: 2\`.`
    throw error('invalid-config', message, { at: origin && placeOfText('tailwindVersion', origin) })
  })
}
