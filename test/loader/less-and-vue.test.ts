import { expect, test } from 'vitest'
import * as h from './harness'

const { build, createProject, cssOf, LOADER, require, uses } = h
const CHAIN = [h.Extract.loader, require.resolve('css-loader'), LOADER]
const LESS = { rules: [{ test: /\.less$/, use: [...CHAIN, require.resolve('less-loader')] }] }
const withLess = (less) => createProject({ 'index.js': `import './app.less'\n${uses('mt-7')}`, 'app.less': less })

test.each([
  '@import "tailwindcss";',
  '@import "~tailwindcss";',
  '@import "tailwindcss/theme"; @import "tailwindcss/utilities";',
  '@import "tailwindcss/theme.css" layer(theme); @import "tailwindcss/utilities.css" layer(utilities);',
  '@import "tailwindcss/base"; @import "tailwindcss/components"; @import "tailwindcss/utilities";',
])('Less finds %s', async (imports) => {
  const css = await cssOf(withLess(`${imports}\n@gap: 3px;\n.a { @apply z-10 ~"h-[72px]"; gap: @gap }`), LESS)
  expect(css).toMatch(/\.mt-7 \{[^]*\.a \{[^}]*height: 72px[^}]*gap: 3px/)
})

test.each(['h-[72px]', 'pl-1.5'])('where Less splits `%s`, the error shows the escape', async (name) => {
  const { errors } = await build(withLess(`@import "tailwindcss";\n.a {\n  @apply flex ${name};\n}`), LESS)
  expect(errors).toEqual([
    expect.stringContaining(
      `app.less:3:15  Less has split the class \`${name}\` in two. Escape it: \`@apply ~"${name}";\``,
    ),
  ])
})

test("a component's second style block follows the root in its first", async () => {
  const project = createProject({
    'index.js': `import A from './a.vue'\nconsole.log(A)`,
    'app.css': '',
    'a.vue': `<template><p class="mt-7" /></template>
      <style>@import "tailwindcss"; @theme { --color-brand: #123 }</style>
      <style scoped>p { @apply bg-brand }</style>`,
  })
  const css = await cssOf(project, {
    rules: [{ test: /\.vue$/, loader: require.resolve('vue-loader') }],
    plugins: [new (require('vue-loader').VueLoaderPlugin)()],
    externals: { vue: 'Vue' },
  })
  expect(css).toMatch(/\.mt-7 \{[^]*p\[data-v-\w+\] \{\s*background-color: var\(--color-brand/)
})
