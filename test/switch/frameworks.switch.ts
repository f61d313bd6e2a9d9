// Whole frameworks, installed from the registry by real package managers, and switched as a user would.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import own from '../../package.json'
import { CLASSES, CLASSIC, configWith, json, MODERN, POSTCSS_3, POSTCSS_4, TAILWIND_3, TAILWIND_4 } from './files'
import { createRepository } from './repository'

const ROOT = path.resolve(import.meta.dirname, '../..')
const tools = fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-managers-'))
const tarball = path.join(tools, 'package', `weftcss-${own.version}.tgz`)
const ENV = {
  PATH: `${path.join(tools, 'node_modules/.bin')}${path.delimiter}${process.env.PATH}`,
  CI: 'true',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  GATSBY_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
  NG_CLI_ANALYTICS: 'false',
  npm_config_ignore_scripts: 'true',
  npm_config_prefer_offline: 'true',
  YARN_IGNORE_SCRIPTS: 'true',
  YARN_IGNORE_ENGINES: 'true',
  YARN_REGISTRY: execFileSync('npm', ['config', 'get', 'registry'], { encoding: 'utf8' }).trim(),
}
const ADD = { npm: 'npm install -D', pnpm: 'pnpm add -D --ignore-workspace-root-check', yarn: 'yarn add -D -W' }
const FROZEN = { npm: 'npm ci', pnpm: 'pnpm install --frozen-lockfile', yarn: 'yarn install --frozen-lockfile' }

beforeAll(() => {
  const { scripts, ...published } = own
  for (const name of own.files) fs.cpSync(path.join(ROOT, name), path.join(tools, 'package', name), { recursive: true })
  fs.writeFileSync(path.join(tools, 'package/package.json'), json(published))
  execFileSync('npm', ['pack', '--silent'], { cwd: path.dirname(tarball) })
  execFileSync('npm', ['install', '--prefix', tools, '--ignore-scripts', 'pnpm@10', 'yarn@1'])
})
afterAll(() => fs.rmSync(tools, { recursive: true }))

const manifest = (devDependencies, rest = {}) => json({ name: 'app', private: true, ...rest, devDependencies })
const PAGE = `export default () => <p className="${CLASSES}" />\n`
const MARKUP = `<p class="${CLASSES}">Text</p>\n`
const SCOPED = '<p class="card"></p><style>@reference "../app.css"; .card { @apply space-y-2 dark:flex; }</style>'
const REACT = { react: '18.3.1', 'react-dom': '18.3.1' }
const ANGULAR = ['core', 'common', 'compiler', 'compiler-cli', 'platform-browser', 'cli', 'build']
const VITE_PLUGIN = { '@tailwindcss/vite': '4.3.5', tailwindcss: '4.3.5' }
const VITE_IMPORT = "import tailwindcss from '@tailwindcss/vite'\n"

const PROJECTS = [
  {
    name: 'Next.js 14 with no config',
    manager: 'yarn',
    build: 'next build',
    way: 'the module graph of Next.js',
    files: {
      'package.json': manifest({ next: '14.2.33', ...REACT, ...TAILWIND_3 }),
      'postcss.config.js': POSTCSS_3,
      'tailwind.config.js': configWith('./pages/*.js'),
      'pages/_app.js': "import '../app.css'\nexport default ({ Component }) => <Component />\n",
      'pages/index.js': PAGE,
      'app.css': CLASSIC,
    },
  },
  {
    name: 'Next.js 16 in a workspace',
    manager: 'pnpm',
    build: 'pnpm --filter web build',
    way: 'the module graph of Next.js',
    files: {
      'package.json': manifest({}),
      'pnpm-workspace.yaml': 'packages:\n  - web\n  - ui\n',
      'ui/package.json': manifest(TAILWIND_4, { name: 'ui' }),
      'ui/postcss.config.js': POSTCSS_4,
      'ui/app.css': `${MODERN}@source "./*.jsx";\n`,
      'ui/card.jsx': 'export default () => <b className="pb-9" />\n',
      'web/package.json': manifest(
        { next: own.devDependencies.next, ...REACT, ui: 'workspace:*', ...TAILWIND_4 },
        { name: 'web', scripts: { build: 'next build' } },
      ),
      'web/postcss.config.js': "module.exports = require('ui/postcss.config.js')\n",
      'web/next.config.mjs': 'export default async () => ({})\n',
      'web/app/layout.js':
        "import 'ui/app.css'\nimport Card from 'ui/card'\nexport default ({ children }) => <html><body><Card />{children}</body></html>\n",
      'web/app/page.js': PAGE,
    },
  },
  {
    name: 'Laravel Mix with Sass',
    manager: 'npm',
    build: 'mix',
    way: 'the module graph of Laravel Mix',
    files: {
      'package.json': manifest({
        ...{ 'laravel-mix': '6.0.49', webpack: '5.76.0', postcss: '8', sass: '1.62.0', 'sass-loader': '12' },
        ...{ 'resolve-url-loader': '5', ...TAILWIND_3 },
      }),
      'webpack.mix.js': `const mix = require('laravel-mix')
mix.disableNotifications().setPublicPath('dist').sass('app.scss', '').options({ postCss: [require('tailwindcss')] })\n`,
      'tailwind.config.js': configWith('./*.php'),
      'app.scss': `${CLASSIC}$gap: 2;\n.card { @apply p-#{$gap}; }\n`,
      'page.blade.php': MARKUP,
    },
  },
  {
    name: 'Encore',
    manager: 'npm',
    build: 'encore dev',
    way: 'the module graph of Encore',
    files: {
      'package.json': manifest({ '@symfony/webpack-encore': '5.1.0', 'postcss-loader': '8', ...TAILWIND_4 }),
      'webpack.config.js': `const Encore = require('@symfony/webpack-encore')
Encore.setOutputPath('dist').setPublicPath('/').addStyleEntry('app', './app.css').disableSingleRuntimeChunk().enablePostCssLoader()
module.exports = Encore.getWebpackConfig()\n`,
      'postcss.config.js': POSTCSS_4,
      'app.css': MODERN,
      'templates/page.html.twig': MARKUP,
    },
  },
  {
    name: 'Shakapacker',
    manager: 'npm',
    build: 'webpack --config config/webpack/webpack.config.js',
    way: 'the module graph of Shakapacker',
    files: {
      'package.json': manifest({
        ...{ shakapacker: '8.4.0', webpack: '5', 'webpack-cli': '5', 'webpack-assets-manifest': '5' },
        ...{ 'css-loader': '7', 'mini-css-extract-plugin': '2', postcss: '8', 'postcss-loader': '8', ...TAILWIND_4 },
      }),
      'config/shakapacker.yml': 'production:\n  source_entry_path: packs\n  public_root_path: dist\n',
      'config/webpack/webpack.config.js':
        "const { generateWebpackConfig } = require('shakapacker')\nmodule.exports = generateWebpackConfig()\n",
      'postcss.config.js': POSTCSS_4,
      'app/javascript/packs/app.css': MODERN,
      'app/views/page.html.erb': MARKUP,
    },
  },
  {
    name: "Vite with Tailwind's plugin",
    manager: 'pnpm',
    build: 'vite build',
    way: 'weftcss/postcss',
    files: {
      'package.json': manifest({ vite: '6', ...VITE_PLUGIN }),
      'vite.config.mjs': `${VITE_IMPORT}export default { plugins: [tailwindcss()] }\n`,
      'index.html': `<link rel="stylesheet" href="/app.css">${MARKUP}`,
      'app.css': MODERN,
    },
  },
  {
    name: 'Astro and Svelte, with `@apply` in scoped styles',
    manager: 'npm',
    build: 'astro build',
    way: 'weftcss/postcss',
    files: {
      'package.json': manifest({ astro: '5', '@astrojs/svelte': '7', svelte: '5', ...VITE_PLUGIN }),
      'astro.config.mjs': `${VITE_IMPORT}import svelte from '@astrojs/svelte'
export default { integrations: [svelte()], vite: { plugins: [tailwindcss()] } }\n`,
      'svelte.config.mjs':
        "import { vitePreprocess } from '@astrojs/svelte'\nexport default { preprocess: vitePreprocess() }\n",
      'src/app.css': `${MODERN}@custom-variant dark (&:where(.dark, .dark *));\n`,
      'src/pages/Card.svelte': SCOPED,
      'src/pages/index.astro': `---\nimport '../app.css'\nimport Card from './Card.svelte'\n---\n<Card />${SCOPED}`,
    },
  },
  {
    name: 'Nuxt',
    manager: 'pnpm',
    build: 'nuxt generate',
    way: 'weftcss/postcss',
    files: {
      'package.json': manifest({ nuxt: '3.17.7', vue: '3', ...VITE_PLUGIN }),
      'nuxt.config.ts': `${VITE_IMPORT}export default defineNuxtConfig({ ssr: false, css: ['~/app.css'], vite: { plugins: [tailwindcss()] } })\n`,
      'app.vue': `<template>${MARKUP}</template>`,
      'app.css': MODERN,
    },
  },
  {
    name: 'Create React App',
    manager: 'npm',
    build: 'react-scripts build',
    way: 'the stand-in',
    files: {
      'package.json': manifest(
        { 'react-scripts': '5.0.1', typescript: '4', ...REACT },
        { browserslist: ['chrome 100'] },
      ),
      'tailwind.config.js': configWith('./src/*.js'),
      'public/index.html': '<body></body>',
      'src/index.js': `import './app.css'\ndocument.body.className = '${CLASSES}'\n`,
      'src/app.css': CLASSIC,
    },
  },
  {
    name: 'Angular',
    manager: 'npm',
    build: 'ng build',
    way: 'weftcss/postcss',
    files: {
      'package.json': manifest({
        ...Object.fromEntries(ANGULAR.map((name) => [`@angular/${name}`, '20'])),
        ...{ rxjs: '7', tslib: '2', typescript: '5.8', postcss: '8', ...TAILWIND_4 },
      }),
      '.postcssrc.json': json({ plugins: { '@tailwindcss/postcss': {} } }),
      'angular.json': json({
        version: 1,
        projects: {
          app: {
            root: '',
            projectType: 'application',
            architect: {
              build: {
                builder: '@angular/build:application',
                options: { index: 'index.html', browser: 'main.ts', tsConfig: 'tsconfig.json', styles: ['app.css'] },
              },
            },
          },
        },
      }),
      'tsconfig.json': json({
        compilerOptions: { target: 'es2022', module: 'preserve', experimentalDecorators: true, skipLibCheck: true },
        files: ['main.ts'],
      }),
      'index.html': '<html><head></head><body><app-root></app-root></body></html>',
      'main.ts': `import { Component } from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
@Component({ selector: 'app-root', templateUrl: './page.html', styleUrl: './page.css' })
class App {}
bootstrapApplication(App)\n`,
      'page.html': MARKUP,
      'page.css': '@reference "./app.css";\np { @apply tracking-widest; }\n',
      'app.css': MODERN,
    },
  },
  {
    name: 'Docusaurus',
    manager: 'npm',
    build: 'docusaurus build',
    way: 'weftcss/postcss',
    files: {
      'package.json': manifest({
        ...{ '@docusaurus/core': '3', '@docusaurus/plugin-content-pages': '3', '@mdx-js/react': '3' },
        ...{ ...REACT, ...TAILWIND_4 },
      }),
      'docusaurus.config.js': `const tailwind = () => ({
  name: 'tailwind',
  configurePostCss(options) {
    options.plugins.push(require('@tailwindcss/postcss'))
    return options
  },
})
module.exports = {
  title: 'Site',
  url: 'https://example.com',
  baseUrl: '/',
  clientModules: ['./app.css'],
  plugins: ['@docusaurus/plugin-content-pages', tailwind],
}\n`,
      'src/pages/index.js': PAGE,
      'app.css': MODERN,
    },
  },
  {
    name: 'Gatsby',
    manager: 'npm',
    build: 'gatsby build',
    way: 'weftcss/postcss',
    files: {
      'package.json': manifest({ gatsby: '5', 'gatsby-plugin-postcss': '6', postcss: '8', ...REACT, ...TAILWIND_4 }),
      '.gitignore': 'node_modules\n.cache\npublic\n',
      'gatsby-config.js': "module.exports = { plugins: ['gatsby-plugin-postcss'] }\n",
      'gatsby-browser.js': "import './app.css'\n",
      'postcss.config.js': POSTCSS_4,
      'src/pages/index.js': `import React from 'react'\n${PAGE}`,
      'app.css': MODERN,
    },
  },
  {
    name: 'Tailwind 1 under PostCSS 7',
    manager: 'yarn',
    build: 'NODE_ENV=production postcss app.css -o dist/app.css',
    way: 'the stand-in',
    files: {
      'package.json': manifest({ 'postcss-cli': '7', tailwindcss: '1.9.6' }),
      'postcss.config.js': "module.exports = { plugins: [require('tailwindcss')] }\n",
      'tailwind.config.js': "module.exports = { purge: ['./*.html'] }\n",
      'index.html': MARKUP,
      'app.css': CLASSIC,
    },
  },
]

test.each(PROJECTS)('$name, under $manager', async ({ manager, build, way, files }) => {
  const ignored =
    'node_modules\ndist\nbuild\n.next\n.nuxt\n.output\nnext-env.d.ts\ntmp\n.angular\n.astro\n.docusaurus\n'
  const project = createRepository({ '.gitignore': ignored, ...files }, ENV)
  project.commit()
  project.shell(`${ADD[manager]} ${tarball}; ${manager} install`)
  const { code, output } = await project.start(['--check', build], {}, 'node_modules/weftcss/dist/cli.js').ended
  expect(output).toContain('The page is the same.')
  expect(output).toContain(`gives way to ${way}`)
  expect(output).not.toContain("Tailwind's own banner")
  expect(code).toBe(0)

  // What is committed installs on another machine, and brings no Tailwind.
  project.commit()
  project.shell(`git clean -fdxq; ${FROZEN[manager]}`)
  const copies = project.shell('find . -path "*node_modules/tailwindcss" -prune').trim().split('\n')
  for (const copy of copies) expect(project.read(`${copy}/package.json`)).toContain('"standIn"')
  project.shell('node -e "require(\'tailwindcss/plugin\')"')
  expect(project.status()).toBe('')
})
