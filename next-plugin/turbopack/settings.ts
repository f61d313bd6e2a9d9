import { type Options, type Pattern, patternsOf } from '../../project/options'
import type { Layout } from '../site'

export interface Settings {
  layout: Layout
  options: Options
}

const PATTERN_OPTIONS = ['include', 'exclude', 'ignoreNames'] as const

/** Turbopack runs loaders in other processes, and refuses options that are not strict JSON. So they travel as text. */
export function encodeSettings(settings: Settings): string {
  return JSON.stringify(settings, (_key, value: unknown) =>
    value instanceof RegExp ? { source: value.source, flags: value.flags } : value,
  )
}

export function decodeSettings(text: string): Settings {
  const settings = JSON.parse(text) as Settings
  const revive = (pattern: Pattern): Pattern =>
    typeof pattern === 'string' ? pattern : new RegExp(pattern.source, pattern.flags)
  for (const name of PATTERN_OPTIONS) settings.options[name] = patternsOf(settings.options[name]).map(revive)
  return settings
}
