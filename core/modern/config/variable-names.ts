import { kebabCase } from '../../config/objects'

/** The sections of a config's theme whose variables have another name. */
const NAMESPACES = new Map([
  ['animation', 'animate'],
  ['aspectRatio', 'aspect'],
  ['borderRadius', 'radius'],
  ['boxShadow', 'shadow'],
  ['colors', 'color'],
  ['containers', 'container'],
  ['fontFamily', 'font'],
  ['fontSize', 'text'],
  ['letterSpacing', 'tracking'],
  ['lineHeight', 'leading'],
  ['maxWidth', 'container'],
  ['screens', 'breakpoint'],
  ['transitionTimingFunction', 'ease'],
])

/** Their `DEFAULT` is a `--default-*` variable. */
const WITH_DEFAULT_VARIABLE = new Set([
  'borderWidth',
  'outlineWidth',
  'ringWidth',
  'transitionDuration',
  'transitionTimingFunction',
])

/** `colors.brand.DEFAULT` is `--color-brand`. The `container` section has no variables: it sets up the class. */
export function variableOf([section, ...keys]: readonly string[]): string | undefined {
  if (section === undefined || section === 'container') return undefined
  if (keys.at(-1) === 'DEFAULT') {
    keys.pop()
    if (keys.length === 0 && WITH_DEFAULT_VARIABLE.has(section)) return `--default-${kebabCase(section)}`
  }
  return ['-', NAMESPACES.get(section) ?? kebabCase(section), ...keys].join('-').replaceAll('.', '_')
}
