// Configs and application code as projects write them. What passes with Tailwind's types must pass with ours.
import { execFile } from 'node:child_process'
import { expect, test } from 'vitest'
import { toolPath } from '../support/tailwind-tools.mjs'
import { onBoth } from './linked'

const CONFIG = `
import typography from '@tailwindcss/typography'
import type { Config } from 'tailwindcss'
import colors from 'tailwindcss/colors'
import defaultTheme from 'tailwindcss/defaultTheme'
import plugin from 'tailwindcss/plugin'

const glow = plugin(
  ({ addBase, addUtilities, addVariant, matchUtilities, matchVariant, theme }) => {
    addBase({ h1: { fontSize: theme('fontSize.2xl') } })
    addUtilities({ '.still': { 'scroll-behavior': 'auto', '&:hover': { top: '0' } } })
    addVariant('hocus', ['&:hover', '&:focus'])
    matchVariant('nth', (value) => \`&:nth-child(\${value})\`, { values: { 1: '1' } })
    matchUtilities({ glow: (value) => ({ boxShadow: value }) }, { values: theme('boxShadow'), type: ['any', 'color'] })
    matchUtilities({ tab: (value: string) => ({ tabSize: value.trim() }) }, { values: theme('tabSize') })
  },
  { theme: { tabSize: { 2: '2' } } },
)
const named = plugin.withOptions<{ name?: string }>((options) => ({ addComponents }) => {
  addComponents({ [\`.\${options?.name}\`]: { top: '0' } })
})

export const shared: Omit<Config, 'content'> = { prefix: 'tw', plugins: [named] }

export default {
  content: ['./src/**/*.tsx'],
  darkMode: ['class', '[data-mode="dark"]'],
  presets: [shared],
  future: { hoverOnlyWhenSupported: true },
  theme: {
    container: { center: true, padding: '2rem' },
    screens: { xs: '30rem', ...defaultTheme.screens },
    extend: {
      colors: { brand: { DEFAULT: '#369', light: colors.sky[100] }, gray: colors.zinc },
      fontFamily: { sans: ['Inter', ...defaultTheme.fontFamily.sans] },
      fontSize: { huge: ['9rem', { lineHeight: '1' }] },
      spacing: { gutter: defaultTheme.spacing['4'] },
      typography: ({ theme }: { theme: (path: string) => string }) => ({ DEFAULT: { css: { color: theme('colors.brand') } } }),
    },
  },
  plugins: [typography, glow, named({ name: 'a' })],
} satisfies Config

// @ts-expect-error
export const wrongPrefix: Config = { content: [], prefix: 1 }
// @ts-expect-error
export const wrongColor = colors.nope
`

const OTHERS = {
  3: `
import type { Config } from 'tailwindcss'
import resolveConfig from 'tailwindcss/resolveConfig'
import type { CSSRuleObject, PluginAPI, PluginCreator, PluginUtils, ThemeConfig } from 'tailwindcss/types/config'
import type { DefaultColors } from 'tailwindcss/types/generated/colors'
import config from './tailwind.config'

const { theme } = resolveConfig(config)
export const values: string[] = [theme.colors.brand.light, theme.colors.red[500], theme.screens.xs, theme.screens.md]
export const screen: \`is\${Capitalize<keyof typeof theme.screens>}\` = 'isMd'
export const hue: keyof DefaultColors = 'rose'
const rules: CSSRuleObject = { '.a': { top: '0' } }
const creator: PluginCreator = ({ addBase, e }: PluginAPI) => addBase({ ...rules, [e('a')]: {} })
const sections: Partial<ThemeConfig> = { width: ({ theme }: PluginUtils) => theme('spacing') }
const wide: Config = {
  content: { files: [], relative: true },
  darkMode: ['class'],
  safelist: ['a', { pattern: /b/, variants: ['md'] }],
  corePlugins: { preflight: false },
  theme: { ...sections, extend: { height: ({ theme }) => ({ ...theme('spacing') }) } },
  plugins: [creator],
}
export const width: string = resolveConfig(wide).theme.screens.md`,
  4: `
import type { PluginAPI, PluginCreator, PluginUtils } from 'tailwindcss/plugin'
import flatten from 'tailwindcss/lib/util/flattenColorPalette'

export const creator: PluginCreator = ({ addBase, theme }: PluginAPI) => addBase({ ':root': flatten(theme('colors')) })
export const section = ({ theme }: PluginUtils) => theme('spacing')`,
}

test.each([
  [4, 'bundler'],
  [3, 'bundler'],
  [3, 'node10'],
])('`tsc` passes on an untouched config of version %i, with the resolution %s', async (major, moduleResolution) => {
  // With `declaration`, every type that a config's export is inferred to have must have a name that it can import.
  const options = {
    strict: true,
    noEmit: true,
    declaration: true,
    skipLibCheck: true,
    esModuleInterop: true,
    types: [],
    lib: ['es2022'],
  }
  const files = {
    'tailwind.config.ts': CONFIG,
    'others.ts': OTHERS[major],
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...options, module: 'esnext', moduleResolution } }),
  }
  const check = ({ dir }) =>
    new Promise((resolve) =>
      execFile(process.execPath, [toolPath('typescript/bin/tsc')], { cwd: dir }, (_, out, err) => resolve(out + err)),
    )
  expect(await onBoth(major, files, check)).toEqual(['', ''])
})
