import { preflightCss as classicPreflight } from '../../core/classic/theme/preflight'
import * as classic from '../../core/config/tailwind3/defaults'
import { parseCss } from '../../core/css/parse'
import { printCss } from '../../core/css/print'
import { modern } from '../../core/modern'
import { colors as modernColors } from '../../core/modern/config/colors'
import { defaultTheme as modernTheme } from '../../core/modern/config/default-theme'
import type { FaceModule } from './modules'

/** The shape of one version of the package `tailwindcss`. */
export interface Face {
  version: string
  modules: readonly FaceModule[]
  stylesheets: Record<string, string>
  /** The stylesheet that `@import "tailwindcss"` means. */
  style?: string
  /** The file of the command, and its names. */
  command: string
  commandNames: readonly string[]
  dependencies?: Record<string, string>
}

/** The helpers that configs import. Application code imports configs, so these run in a browser too. */
const helper = (name: string, names: string[] = []): FaceModule => ({
  path: `lib/util/${name}`,
  entry: 'helpers',
  member: name,
  names,
})

const tool = (path: string, ...lexedNames: string[]): FaceModule => ({
  path,
  entry: '3/tools',
  member: path.split('/').at(-1),
  ...(lexedNames.length > 0 && { lexedNames }),
})

const typesOf = (path: string, aliases?: string[]): FaceModule => ({ path, entry: 'types', types: 'only', aliases })

const tidy = (css: string): string => printCss(parseCss(css))

/** The editor's extension takes each stylesheet that no other imports for a project. In a circle there is none such. */
function hiddenFromEditors(stylesheets: Record<string, string>): Record<string, string> {
  const imports = ['editors.css', ...Object.keys(stylesheets)].map((file) => `@import './${file}';\n`)
  const reason = '/* Nothing loads this. It keeps editors from taking the stylesheets beside it for projects. */\n'
  return { ...stylesheets, 'editors.css': reason + imports.join('') }
}

const FACE_3: Face = {
  version: '3.4.19',
  modules: [
    { path: 'lib/index', entry: '3/index', types: 'value' },
    { path: 'nesting/index', entry: '3/nesting', types: 'value', aliases: ['nesting'] },
    { path: 'plugin', entry: '3/plugin', types: 'value', names: ['withOptions'] },
    { path: 'colors', entry: '3/colors', types: 'value', names: Object.keys(classic.colors) },
    { path: 'defaultTheme', entry: '3/defaultTheme', types: 'value', names: Object.keys(classic.defaultTheme) },
    { path: 'defaultConfig', entry: '3/defaultConfig', types: 'value', names: Object.keys(classic.defaultConfig) },
    { path: 'resolveConfig', entry: '3/resolveConfig', types: 'value', names: [] },
    { ...tool('loadConfig'), types: 'value' },
    { path: 'stubs/config.full', entry: '3/defaultConfig' },
    { path: 'stubs/defaultConfig.stub', entry: '3/defaultConfig' },
    tool('lib/lib/setupContextUtils', 'createContext'),
    tool('lib/lib/generateRules', 'generateRules'),
    tool('lib/lib/expandApplyAtRules'),
    tool('lib/lib/defaultExtractor', 'defaultExtractor'),
    tool('lib/util/resolveConfigPath', 'resolveDefaultConfigPath'),
    tool('lib/util/splitAtTopLevelOnly', 'splitAtTopLevelOnly'),
    { path: 'lib/featureFlags', entry: 'helpers', member: 'featureFlags' },
    helper('color', ['parseColor', 'formatColor']),
    helper('withAlphaVariable', ['withAlphaValue']),
    ...['createPlugin', 'createUtilityPlugin', 'escapeClassName', 'flattenColorPalette', 'isPlainObject'].map((name) =>
      helper(name),
    ),
    ...['nameClass', 'negateValue', 'prefixNegativeModifiers', 'toColorValue', 'transformThemeValue'].map((name) =>
      helper(name),
    ),
    typesOf('types/index', ['types']),
    ...['config', 'generated/colors', 'generated/default-theme', 'generated/corePluginList'].map((name) =>
      typesOf(`types/${name}`),
    ),
  ],
  stylesheets: {
    ...Object.fromEntries(
      ['base', 'components', 'utilities', 'screens', 'variants'].map((slot) => [`${slot}.css`, `@tailwind ${slot};\n`]),
    ),
    'tailwind.css': '@tailwind base;\n@tailwind components;\n@tailwind utilities;\n',
    'lib/css/preflight.css': tidy(classicPreflight),
  },
  command: 'lib/cli.js',
  commandNames: ['tailwind', 'tailwindcss'],
  // The language server resolves these two from this package.
  dependencies: { postcss: '^8.4.0', 'postcss-selector-parser': '^7.0.0' },
}

const FACE_4: Face = {
  version: '4.3.5',
  modules: [
    {
      path: 'lib/index',
      entry: '4/index',
      types: 'value',
      lexedNames: ['__unstable__loadDesignSystem', 'compile', 'compileAst', 'Features', 'Polyfills'],
    },
    { path: 'plugin', entry: '4/plugin', types: 'value', names: ['withOptions'] },
    { path: 'colors', entry: '4/colors', types: 'value', names: Object.keys(modernColors) },
    { path: 'defaultTheme', entry: '4/defaultTheme', types: 'value', names: Object.keys(modernTheme) },
    { ...helper('flattenColorPalette'), types: 'value' },
    typesOf('types/config'),
  ],
  stylesheets: hiddenFromEditors({
    ...Object.fromEntries(
      ['index', 'theme', 'preflight'].map((name) => [`${name}.css`, tidy(modern.builtInStylesheet(name)!)]),
    ),
    'utilities.css': '@tailwind utilities;\n',
  }),
  style: 'index.css',
  command: 'lib/cli.js',
  commandNames: ['tailwindcss'],
}

export const FACES = { 3: FACE_3, 4: FACE_4 }
