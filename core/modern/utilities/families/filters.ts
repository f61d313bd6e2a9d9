import { declaration, type Node } from '../../../css/ast'
import { split } from '../../../css/split'
import { functional, utility, type UtilityOptions } from '../builders/functional'
import { OTHER, type Meaning } from '../builders/meanings'
import { FACTOR_SCALE, integers, OPACITY_SCALE, range } from '../builders/scales'
import { declareShadows, shadowAlpha, shadowColors, type ShadowTarget } from '../builders/shadow'
import { fixed } from '../builders/static'
import { optionalParts, register } from '../builders/style'
import type { Utility } from '../registry'

const AMOUNT = { bare: integers(range(0, 100, 25), '%'), alone: '100%' }

/** In the order in which they apply. */
const FUNCTIONS: Record<string, UtilityOptions> = {
  blur: {},
  brightness: { bare: FACTOR_SCALE },
  contrast: { bare: FACTOR_SCALE },
  grayscale: AMOUNT,
  'hue-rotate': { bare: integers([0, 15, 30, 60, 90, 180], 'deg'), negative: true },
  invert: AMOUNT,
  opacity: { bare: OPACITY_SCALE },
  saturate: { bare: FACTOR_SCALE },
  sepia: AMOUNT,
}
const NAMES = Object.keys(FUNCTIONS)

/** `filter` or `backdrop-filter`. */
interface Filter {
  prefix: string
  /** The functions that have a utility. */
  names: string[]
  registrations(): Node[]
  declare(value: string): Node[]
  /** The value that applies every part. */
  parts: string
}

const ELEMENT_NAMES = NAMES.filter((name) => name !== 'opacity')

const ELEMENT: Filter = {
  prefix: '',
  names: ELEMENT_NAMES,
  registrations: () => [
    ...NAMES.map((name) => register(`--tw-${name}`)),
    register('--tw-drop-shadow'),
    register('--tw-drop-shadow-color'),
    register('--tw-drop-shadow-alpha', '100%', '<percentage>'),
    register('--tw-drop-shadow-size'),
  ],
  declare: (value) => [declaration('filter', value)],
  parts: optionalParts([...ELEMENT_NAMES, 'drop-shadow'].map((name) => `--tw-${name}`)),
}

const BACKDROP: Filter = {
  prefix: 'backdrop-',
  names: NAMES,
  registrations: () => NAMES.map((name) => register(`--tw-backdrop-${name}`)),
  declare: (value) => [declaration('-webkit-backdrop-filter', value), declaration('backdrop-filter', value)],
  parts: optionalParts(NAMES.map((name) => `--tw-backdrop-${name}`)),
}

function applying(filter: Filter, ...nodes: Node[]): Node[] {
  return [...filter.registrations(), ...nodes, ...filter.declare(filter.parts)]
}

/** A space is a valid value that adds nothing to the list. */
function without(filter: Filter, root: string): () => Node[] {
  return () => applying(filter, declaration(`--tw-${root}`, ' '))
}

function filterFunction(filter: Filter, name: string): Utility[] {
  const root = filter.prefix + name
  return utility(root, (value) => applying(filter, declaration(`--tw-${root}`, `${name}(${value})`)), {
    ...FUNCTIONS[name],
    theme: filter.prefix ? [`--${root}`, `--${name}`] : [`--${name}`],
    special: name === 'blur' ? { none: without(filter, root) } : undefined,
  })
}

function wholeFilter(filter: Filter): Utility[] {
  const style = (value: string): Node[] => (value === filter.parts ? applying(filter) : filter.declare(value))
  return utility(`${filter.prefix}filter`, style, { alone: filter.parts, keywords: { none: 'none' } })
}

const DROP_SHADOW: ShadowTarget = {
  stem: '--tw-drop-shadow',
  property: '--tw-drop-shadow-size',
  join: (shadows) => shadows.map((shadow) => `drop-shadow(${shadow})`).join(' '),
}
const TINTED = declaration('--tw-drop-shadow', 'var(--tw-drop-shadow-size)')

const dropShadows: Meaning = {
  types: [OTHER],
  compile({ value, modifier }, theme) {
    const key = value?.kind === 'arbitrary' ? undefined : `--drop-shadow${value ? `-${value.text}` : ''}`
    const list = key ? theme.get(key) : value?.text
    const alpha = modifier && shadowAlpha(modifier)
    if (!list) return undefined
    if (modifier && !alpha) return 'refused'
    // Until a class tints it, a shadow of the theme is read from its variable, which a page may override.
    const themed = key && !(value && alpha) && DROP_SHADOW.join(split(theme.use(key)!, ','))
    return applying(
      ELEMENT,
      ...declareShadows(DROP_SHADOW, list, alpha),
      themed ? declaration('--tw-drop-shadow', themed) : TINTED,
    )
  },
  names: (theme) => ['', ...theme.namesIn(['--drop-shadow'])],
}

export const filters = [
  ...[ELEMENT, BACKDROP].flatMap((filter) => [
    wholeFilter(filter),
    ...filter.names.map((name) => filterFunction(filter, name)),
  ]),
  fixed('drop-shadow-none', without(ELEMENT, 'drop-shadow')),
  functional(
    'drop-shadow',
    dropShadows,
    shadowColors('--tw-drop-shadow', '--drop-shadow-color', (color) => [...ELEMENT.registrations(), color, TINTED]),
  ),
]
