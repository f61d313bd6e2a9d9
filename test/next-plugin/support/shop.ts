// One app with every way in which a class can reach a page. Each way has a `z-<number>` class of its own.
import fs from 'node:fs'
import path from 'node:path'
import { type Files, REPOSITORY } from './workspace'

/** The numbers of the classes that each route shows. */
export const SHOWN = {
  '/': [101, 102, 103, 104, 105, 106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118],
  '/edge': [201],
  '/guide': [301, 302, 303],
  '/legacy': [401, 402, 403, 404],
  '/other': [501, 502],
}
/** In files that Next.js compiles or that `@source` names, but on no page. */
export const UNSHOWN = [601, 602, 603, 604]

const view = (z: number, name = 'View') => `export function ${name}() { return <p className="z-${z}">${z}</p> }\n`
export const page = (z: number) => `${view(z).replace('export', 'export default')}`
const named = (z: number) => `export const name = 'z-${z}'\n`
const installed = (name: string, manifest: object, files: Record<string, string>): Files => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({
    name,
    version: '1.0.0',
    type: 'module',
    main: 'index.js',
    ...manifest,
  }),
  ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`node_modules/${name}/${file}`, text])),
})
const USES_TAILWIND = { peerDependencies: { tailwindcss: '*' } }

/**
 * Each bundler meets another kind of config, and the other order of wrappers. To save time, nothing is minified or
 * traced; the small projects are.
 */
const NEXT_CONFIG = `
import path from 'node:path'
import createMDX from '@next/mdx'
import { withUtilities } from 'weftcss/next'

const config = {
  distDir: 'build',
  output: process.env.STANDALONE ? 'standalone' : undefined,
  pageExtensions: ['jsx', 'js', 'mdx'],
  serverExternalPackages: ['server-kit'],
  transpilePackages: ['@shop/ui'],
  outputFileTracingExcludes: process.env.STANDALONE ? undefined : { '*': ['**/*'] },
  experimental: {
    optimizePackageImports: ['barrel-kit'],
    ...(process.env.WORKERS && { webpackBuildWorker: true }),
    ...(process.env.NODE_ENV === 'production' && { cpus: 1, turbopackMinify: false, turbopackSourceMaps: false }),
  },
  turbopack: {
    resolveAlias: { brand: './src/parts/brand.jsx' },
    rules: { '*.css': { loaders: [path.resolve('accent-loader.cjs')] } },
  },
  webpack(config) {
    config.resolve.alias.brand = path.resolve('src/parts/brand.jsx')
    config.optimization.minimize = false
    return config
  },
}
const options = { include: 'plain-kit', exclude: /excluded\\.js$/, ignoreNames: [/^flx-/] }
const withMDX = createMDX()

export default Boolean(process.env.TURBOPACK) === Boolean(process.env.WORKERS)
  ? withMDX(withUtilities(config, options))
  : withUtilities(async () => withMDX(config), options)
`

const HOME = `
import { View as Workspace } from '@shop/ui'
import { name as barrel } from 'barrel-kit'
import { View as Brand } from 'brand'
import { name as bundle } from 'bundle-kit'
import { Client as Kit } from 'client-kit'
import { name as flavour } from 'flavour-kit'
import 'grid-lib'
import Link from 'next/link'
import { name as plain } from 'plain-kit'
import { name as external } from 'server-kit'
import { View as Aliased } from '@/parts/aliased'
import { Counter } from '../parts/counter'
import data from '../parts/data.json'
import '../parts/excluded'
import '../parts/hidden/not-a-source'
import { Typed } from '../parts/index'
import card from './card.module.css'
import panel from './panel.module.scss'
// import '../parts/dead'

export default async function Home() {
  const { View: Themed } = await import(\`../parts/themes/\${data.theme}.jsx\`)
  return (
    <main>
      <p id="server" className="z-102">server</p>
      <Counter /> <Aliased /> <Typed /> <Workspace /> <Brand /> <Themed /> <Kit />
      {[data.name, barrel, bundle, plain, external, flavour].map((name) => <p key={name} className={name}>{name}</p>)}
      <p id="card" className={card.card}>card</p>
      <p id="panel" className={panel['panel-title']}>panel</p>
      <p id="plain">plain</p>
      <p id="image" className="bg-[url(./dot.svg)] before:content-['é']">image</p>
      <p className="flex itmes-center flx-col">{/* bg-[url(./gone.png)] */}</p>
      <Link id="to-other" href="/other" prefetch={false}>other</Link>
    </main>
  )
}
`

const APP: Files = {
  'package.json': JSON.stringify({ name: 'shop', private: true }),
  'next.config.mjs': NEXT_CONFIG,
  'accent-loader.cjs': `module.exports = (css) => css.replace('.no-loader', '#user-loader')`,
  'jsconfig.json': `{ // Aliases\n "compilerOptions": { "paths": { "@/*": ["./src/*"] } }, }`,
  // It stands for any PostCSS plugin, Tailwind's too: it must be given plain CSS.
  'postcss.config.js': `module.exports = { plugins: { 'postcss-check': {} } }`,
  // It stands for a formatter that saves a file again while the stylesheet is being built.
  'formatter.cjs': `
    const fs = require('node:fs')
    module.exports = ({ matchUtilities }) => matchUtilities({
      resave() {
        const file = __dirname + '/src/parts/brand.jsx'
        fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('resave-[1]', 'z-750'))
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500)
        return { order: '1' }
      },
    })`,
  'templates/mail.html': '<p class="z-601">',
  'src/middleware.js': `export function middleware() { console.assert('z-602') }\nexport const config = { matcher: '/never' }`,
  'src/instrumentation.js': `export function register() { console.assert('z-603') }`,
  'src/mdx-components.jsx': `export const useMDXComponents = () => ({ h1: (props) => <h1 className="z-303" {...props} /> })`,

  'src/styles/globals.css': `@import "tailwindcss";\n@import "./theme.css";\n@import "style-kit";\n@plugin "../../formatter.cjs";\n@source "../../templates";\n@source not "../parts/hidden";\n`,
  'src/styles/theme.css': `@theme {\n  --color-moss: rgb(74, 107, 47);\n  --color-clay: rgb(1, 2, 3);\n}\n@custom-variant night (&:where(.night *));\n`,
  'src/styles/probe.css': 'body { --probe: 0 }',
  'src/styles/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'src/app/plain.css': '#plain { color: var(--color-clay) }\n.no-loader { top: 0 }',
  'src/app/card.module.css':
    '.card {\n  @apply text-moss animate-spin night:underline;\n  margin-top: --spacing(3);\n  border-color: theme(--color-clay);\n}\n',
  'src/app/panel.module.scss': `@use './mixins';\n$n: 3;\n.panel { &-title { @apply p-#{$n} text-moss; @include mixins.alive; } }\n`,
  'src/app/_mixins.scss': '@mixin alive {\n  @apply animate-bounce;\n}\n',
  'src/app/body.woff2': fs.readFileSync(
    path.join(REPOSITORY, 'node_modules/next/dist/next-devtools/server/font/geist-latin.woff2'),
  ),
  'src/app/layout.jsx': `
    import localFont from 'next/font/local'
    import '@/styles/globals.css'
    import '@/styles/probe.css'
    import './plain.css'
    const body = localFont({ src: './body.woff2' })
    export default function Layout({ children }) {
      return <html className={body.className}><body className="night z-101">{children}</body></html>
    }`,
  'src/app/page.jsx': HOME,
  'src/app/colocated.jsx': view(901),
  'src/app/_private/page.jsx': page(902),
  'src/app/edge/page.jsx': `export const runtime = 'edge'\n${page(201)}`,
  'src/app/(docs)/guide/page.mdx': `import { View } from './note'\n\n# Guide\n\n<p className="z-301">It's here</p>\n\n<View />\n\n\`\`\`js\nimport '../../../parts/dead'\n\`\`\`\n`,
  'src/app/(docs)/guide/note.jsx': view(302),
  'src/app/other/page.jsx': `import { View } from './client'\nexport default function Other() { return <div className="z-501"><View /></div> }`,
  'src/app/other/client.jsx': `'use client'\n${view(502)}`,

  'src/pages/_app.jsx': `import '../styles/globals.css'\nimport '../styles/probe.css'\nexport default function App({ Component }) { return <div className="z-401"><Component /></div> }`,
  'src/pages/_document.jsx': `
    import { Head, Html, Main, NextScript } from 'next/document'
    export default function Document() { return <Html><Head /><body className="z-402"><Main /><NextScript /></body></Html> }`,
  'src/pages/legacy.jsx': `import { name } from 'pages-kit'\nexport default function Legacy() { return <p id="legacy" className="z-403"><b className={name} /></p> }`,

  'src/parts/counter.jsx': `'use client'
    import dynamic from 'next/dynamic'
    import { useEffect, useState } from 'react'
    const Lazy = dynamic(() => import('./lazy'), { ssr: false })
    export function Counter() {
      const [isLive, setLive] = useState(false)
      useEffect(() => setLive(true), [])
      return <div id="client" className="z-103" data-live={isLive}><Lazy /></div>
    }`,
  'src/parts/lazy.jsx': page(104),
  'src/parts/aliased.jsx': view(105),
  'src/parts/index.js': `export * from './typed.tsx'`,
  'src/parts/typed.tsx': `import type { Size } from './types'\nexport function Typed(_: { size?: Size }) { return <p className="z-106" /> }`,
  'src/parts/types.ts': `export type Size = 'z-903'`,
  'src/parts/data.json': JSON.stringify({ name: 'z-107', theme: 'day' }),
  'src/parts/themes/day.jsx': view(108),
  'src/parts/brand.jsx': view(109),
  'src/parts/dead.jsx': view(904),
  'src/parts/excluded.js': named(905),
  'src/parts/hidden/not-a-source.js': named(906),
}

export const SHOP: Files = {
  ...Object.fromEntries(Object.entries(APP).map(([name, content]) => [`apps/shop/${name}`, content])),

  'packages/ui/package.json': JSON.stringify({ name: '@shop/ui', exports: './index.jsx' }),
  'packages/ui/index.jsx': view(110),
  'packages/ui/dead.jsx': view(907),
  'node_modules/@shop/ui': { link: '../../packages/ui' },

  ...installed('barrel-kit', USES_TAILWIND, {
    'index.js': `export { name } from './used.js'\nexport { name as unused } from './unused.js'`,
    'used.js': named(111),
    'unused.js': named(604),
  }),
  // It holds no classes itself, but passes on a package that does. They are installed as pnpm does it.
  ...installed(
    '.pnpm/bundle-kit@1/node_modules/bundle-kit',
    { name: 'bundle-kit', dependencies: { 'inner-kit': '1' } },
    {
      'index.js': `export * from './parts.js'\nexport const other = 'z-908'`,
      'parts.js': `export * from 'inner-kit'`,
    },
  ),
  ...installed(
    '.pnpm/inner-kit@1/node_modules/inner-kit',
    { name: 'inner-kit', ...USES_TAILWIND },
    { 'index.js': named(112) },
  ),
  'node_modules/.pnpm/bundle-kit@1/node_modules/inner-kit': { link: '../../inner-kit@1/node_modules/inner-kit' },
  'node_modules/bundle-kit': { link: '.pnpm/bundle-kit@1/node_modules/bundle-kit' },
  ...installed('plain-kit', {}, { 'index.js': named(113) }),
  ...installed('server-kit', USES_TAILWIND, { 'index.js': `export * from './name.js'`, 'name.js': named(114) }),
  ...installed('pages-kit', USES_TAILWIND, { 'index.js': named(404), 'dead.js': named(909) }),
  ...installed(
    'flavour-kit',
    { ...USES_TAILWIND, exports: { 'react-server': './server.js', default: './client.js' } },
    {
      'server.js': named(115),
      'client.js': named(116),
    },
  ),
  ...installed(
    'client-kit',
    { ...USES_TAILWIND, sideEffects: false },
    {
      'index.js': `export * from './client.js'`,
      'client.js': `'use client'
      import { name as flavour } from 'flavour-kit'
      import { createElement as h } from 'react'
      import { name } from './theme.js'
      export const Client = () => h('p', { className: 'z-117' }, h('b', { className: name }), h('b', { className: flavour }))`,
      'theme.js': named(118),
    },
  ),
  ...installed(
    'style-kit',
    { exports: { import: './index.js', require: './index.js', style: './kit.css' } },
    { 'index.js': named(911), 'kit.css': 'body { --kit: here }' },
  ),
  ...installed('grid-lib', {}, { 'index.js': named(910) }),
  ...installed(
    'postcss-check',
    { type: 'commonjs' },
    {
      'index.js': `
      module.exports = () => ({
        postcssPlugin: 'check',
        AtRule(rule) { if (/^(apply|theme|source|tailwind)$/.test(rule.name)) throw rule.error('PostCSS ran first') },
        Declaration: { 'z-index'(declaration) { if (declaration.value === '101') declaration.cloneAfter({ prop: '--postcss', value: 'ran' }) } },
      })
      module.exports.postcss = true`,
    },
  ),
}

export const SHOP_PACKAGES = ['sass', '@mdx-js/loader', '@mdx-js/react']
