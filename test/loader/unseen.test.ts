// Warnings about what the loader never sees.
import { describe, expect, test } from 'vitest'
import * as h from './harness'

const { build, createProject, entry, require, ROOT_CSS } = h
const NAV = '<nav class="sticky top-0 z-30 items-center border-b">'

describe('unread-classes', () => {
  const UNREAD = {
    'header.php': `<body class="<?= $a ?> min-h-screen bg-gray-50">`,
    'layouts/nav.html': NAV,
    'posts/a.md': '# A\n\n<aside class="mt-13 rounded-xl">',
    'data/menu.yml': 'items:\n  - style: text-sky-700 font-bold',
    'public/menu.js': `a.classList.add('translate-x-7 opacity-15')`,
    'views/a.pug': 'main.max-w-prose.mx-7',
  }

  test('names the lines that mend it, and never fails a build', async () => {
    const project = createProject({ ...UNREAD, 'index.js': `import './css/app.css'`, 'css/app.css': ROOT_CSS })
    const { errors, warnings } = await build(project, { options: { diagnostics: 'error' } })
    expect([errors, warnings.length]).toEqual([[], 1])
    expect(warnings[0]).toMatch(
      /15 classes get no CSS, such as `text-sky-700`.* in 6 files .*css\/app\.css.*\[unread-classes\]/,
    )
    const lines = warnings[0].match(/@source ".*";/g)
    expect(lines).toContain('@source "../*.php";')
    project.write({ 'css/app.css': ROOT_CSS + lines.join('\n') })
    expect(h.classesIn(await h.cssOf(project))).toEqual(
      expect.arrayContaining(['min-h-screen', 'z-30', 'mt-13', 'text-sky-700', 'opacity-15', 'mx-7']),
    )
  })

  test('is quiet about files that no page shows, and words that are no utilities', async () => {
    const project = createProject({
      'index.js': entry('items-end gap-9'),
      'app.css': `${ROOT_CSS}@source not "./drafts";`,
      '.gitignore': 'cache',
      ...Object.fromEntries(
        [
          'README.md',
          'docs/guide.md',
          'src/Dead.vue',
          'src/dead.js',
          'test/a.html',
          'drafts/a.html',
          'cache/a.html',
        ].map((name) => [name, NAV]),
      ),
      'posts/sample.md': `A fixed table is a top-10 hit, in a flex container.\n\n\`\`\`html\n${NAV}\n\`\`\``,
      'legacy/bootstrap.html':
        '<div class="container mt-3 px-4 text-center d-flex shadow-sm"><a class="btn w-100 mb-2">',
      'legacy/cdn.html': `<script src="https://cdn.tailwindcss.com"></script>${NAV}`,
      'locales/en.json': '{ "a": "hidden", "b": "fixed table", "slug": "top-10" }',
      'views/covered.html': '<p class="items-end gap-9">',
    })
    expect((await build(project)).warnings).toEqual([])
  })

  test.each(['@import "tailwindcss" source(none);', '@tailwind base; @tailwind utilities;'])(
    'is quiet where Tailwind does not search: %s',
    async (css) =>
      expect((await build(createProject({ ...UNREAD, 'index.js': entry(''), 'app.css': css }))).warnings).toEqual([]),
  )

  test('watches nothing, and ends once the file is imported', async () => {
    const project = createProject({ 'index.js': entry(''), 'nav.html': NAV })
    const watcher = await h.watch(h.configFor(project, { rules: [{ test: /\.html$/, type: 'asset/source' }] }))
    const { warnings, stats } = watcher.results.at(-1)
    expect(warnings).toEqual([expect.stringContaining('unread-classes')])
    expect([...stats.compilation.fileDependencies]).not.toContain(project.path('nav.html'))
    expect((await watcher.after(() => project.write({ 'index.js': entry('', './nav.html') }))).at(-1).warnings).toEqual(
      [],
    )
  })
})

test('`@apply` in a script is a warning where it is CSS, and not where it is shown or compiled', async () => {
  const RULE = '`.a {\n  @apply px-3 font-bold;\n}`'
  const scripts = {
    'jsx.jsx': `export default <style jsx>{${RULE}}</style>`,
    'named.jsx': `const rules = ${RULE}\nexport default <style>{rules}</style>`,
    'styled.jsx': `export default styled(Link).attrs({})${RULE}`,
    'shown.jsx': `const a = css${RULE}\nexport default [<pre>{${RULE}}</pre>, <CodeBlock code={a} />, ${RULE}] // @apply flex`,
    'compiled.jsx': `export default css${RULE}`,
  }
  const project = createProject({
    ...scripts,
    'index.js': entry('', ...Object.keys(scripts).map((name) => `./${name}`)),
    'babel.js': `module.exports = function (text) { return this.resource.includes('compiled') ? '' : 'x = ' + JSON.stringify(text) }`,
  })
  const rules = [{ test: /\.jsx$/, loader: project.path('babel.js') }]
  const { errors, warnings } = await build(project, { rules, options: { diagnostics: 'error' } })
  expect(errors).toEqual([])
  expect(warnings.map((text) => /^\S+/.exec(text)[0]).sort()).toEqual([
    'jsx.jsx:2:3',
    'named.jsx:2:3',
    'styled.jsx:2:3',
  ])
  expect(warnings[0]).toMatch(/weftcss\/postcss.*\[apply-in-script\]/)
})

test('`@import url()` is compiled where it needs that, in its order, and is otherwise left alone', async () => {
  const project = createProject({
    'index.js': entry(''),
    'app.css':
      '@import url(./first.css); @import url("./buttons.css"); @import url(./last.css); @import "tailwindcss";',
    'first.css': '.first { top: 0 }',
    'buttons.css': '.btn { @apply z-20 }',
    'last.css': '.last { top: 0 }',
  })
  expect(await h.cssOf(project)).toMatch(/\.first \{ top: 0 \}[^]*\.btn \{\s*z-index: 20[^]*\.last \{/)
})

test('classic roots with one config are no choice, and keyframes of a plugin keep their name in a CSS Module', async () => {
  const css = '@tailwind base; @tailwind utilities;'
  const project = createProject({
    'tailwind.config.js': `module.exports = { plugins: [require(${JSON.stringify(require.resolve('tailwindcss-animate'))})] }`,
    'index.js': entry('', './admin.css', './card.module.css'),
    'app.css': css,
    'admin.css': css,
    'card.module.css': '.card { @apply animate-in }',
  })
  const output = await h.cssOf(project)
  expect(output).toMatch(/\.m_card \{[^}]*\benter\b/)
  expect(output).not.toContain('m_enter')
})
