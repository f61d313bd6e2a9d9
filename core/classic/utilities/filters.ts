import { camelCase } from '../../config/objects'
import { composed, type CorePlugins, emptyDefaults, functional, statics } from './builders'

/** A core plugin for each filter function, and one for the property that composes them. */
function filterFamily(stem: string, functions: readonly string[], properties: readonly string[]): CorePlugins {
  const variables = functions.map((name) => `--tw-${stem}${name}`)
  const setAll = (value: string): Record<string, string> => Object.fromEntries(properties.map((name) => [name, value]))
  const composition = setAll(composed(variables))
  const plugins: CorePlugins = {
    [camelCase(`${stem}filter`)]: [
      emptyDefaults(variables),
      statics({ [`${stem}filter`]: composition, [`${stem}filter-none`]: setAll('none') }),
    ],
  }
  functions.forEach((name, index) => {
    const section = camelCase(stem + name)
    // `blur-none` has an empty value, and a drop shadow may be a list.
    const call = (value: unknown): string => (String(value).trim() === '' ? ' ' : `${name}(${value})`)
    const build = (value: unknown): Record<string, string> => ({
      [variables[index]]: [value].flat().map(call).join(' '),
      ...composition,
    })
    plugins[section] = [functional(section, { [stem + name]: build }, { negative: name === 'hue-rotate' })]
  })
  return plugins
}

const COMMON = ['blur', 'brightness', 'contrast', 'grayscale', 'hue-rotate', 'invert']

export const filters: CorePlugins = {
  ...filterFamily('', [...COMMON, 'saturate', 'sepia', 'drop-shadow'], ['filter']),
  ...filterFamily(
    'backdrop-',
    [...COMMON, 'opacity', 'saturate', 'sepia'],
    ['-webkit-backdrop-filter', 'backdrop-filter'],
  ),
}
