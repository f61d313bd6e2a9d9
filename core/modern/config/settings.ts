import type { SheetContext } from '../../design/dialect'
import { type Details, error, warning } from '../../diagnostics/diagnostic'
import type { ModernParts } from '../parts'
import { addContent, resolveContent } from '../../config/content'
import { darkFormats } from '../../config/dark-mode'
import type { Resolution } from '../../config/resolve'
import { olderVersionOf } from '../../config/version'
import { formatVariant } from './variants'

const CLASSIC_OPTIONS = {
  corePlugins: 'To leave out classes, list them in `blocklist`. To leave out preflight, import the other parts alone.',
  separator: 'Variants end in `:` here.',
}

/** Applies what a config says beside its theme and its plugins. */
export function applySettings({ config, layers }: Resolution, parts: ModernParts, context: SheetContext): void {
  const placeOf = (option: string): Details | undefined => {
    const layer = layers.findLast((candidate) => candidate.config[option] !== undefined)
    return layer && { at: layer.origin?.directive?.span }
  }

  for (const [option, advice] of Object.entries(CLASSIC_OPTIONS)) {
    const place = placeOf(option)
    const message = `The config's \`${option}\` applies to classic stylesheets only, so it is ignored. ${advice}`
    if (place) context.warnings.push(warning('classic-only-option', message, place))
  }
  if (layers.some((layer) => olderVersionOf(layer) !== undefined)) {
    const message =
      "The config's `tailwindVersion` is ignored, as this stylesheet is one of Tailwind 4. " +
      'To keep the older look, start it with the three `@tailwind` lines. Otherwise remove the key.'
    context.warnings.push(warning('older-config', message, placeOf('tailwindVersion')))
  }
  for (const { config: layer, origin } of layers)
    addContent(resolveContent(layer), origin?.base ?? context.base, context)

  if (config.prefix && !parts.theme.prefix) parts.theme.prefix = readPrefix(config.prefix, context, placeOf('prefix'))
  parts.important ||= config.important
  for (const name of config.blocklist) parts.blocklist.add(name)
  for (const entry of config.safelist) {
    if (typeof entry === 'string') parts.safelist.push(...entry.split(/\s+/))
    else if (entry?.pattern) parts.safelistPatterns.push(entry)
  }

  const formats = darkFormats(config.darkMode, context.warnings, placeOf('darkMode'))
  if (formats?.length) parts.variants.add(formatVariant('dark', formats, parts.theme))
}

function readPrefix(written: unknown, context: SheetContext, place: Details | undefined): string {
  const prefix = typeof written === 'string' ? written.replace(/-$/, '') : ''
  if (!/^[a-z]+$/.test(prefix)) {
    const message = `The config's prefix \`${written}\` is not valid in a modern stylesheet. Use the letters a to z alone.`
    throw error('invalid-prefix', message, place)
  }
  if (prefix !== written) {
    const message = `In a modern stylesheet a prefix is written like a variant: \`${prefix}:flex\`, not \`${written}flex\`. Change the config's prefix to \`${prefix}\`.`
    context.warnings.push(warning('prefix-with-dash', message, place))
  }
  return prefix
}
