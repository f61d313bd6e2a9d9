// Warnings about what the loader never sees.
import fs from 'node:fs'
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

  /** Pastes the lines of each warning into the root that it names, and gives the warnings. */
  async function paste(project, settings?) {
    const { errors, warnings } = await build(project, settings)
    expect(errors).toEqual([])
    for (const text of warnings)
      fs.appendFileSync(
        project.path(/Add this to (\S+),/.exec(text)[1]),
        `\n${text.match(/@source ".*";/g).join('\n')}`,
      )
    return warnings
  }

  test('holds for each root, but not for a CSS Module that imports Tailwind', async () => {
    const project = createProject({
      'index.js': entry('', './card.module.css'),
      'admin/index.js': `import './admin.css'`,
      'app.css': `${ROOT_CSS}@source "./views";`,
      'admin/admin.css': `${ROOT_CSS}@source "./views";`,
      'card.module.css': '@import "tailwindcss/utilities";',
      'views/a.php': NAV,
      'admin/views/a.php': '<p class="max-w-prose mx-7">',
    })
    const settings = { entry: { main: './index.js', admin: './admin/index.js' }, modules: { auto: true } }
    expect((await paste(project, settings)).sort()).toEqual([
      expect.stringMatching(/^admin\/views\/a\.php.*Add this to app\.css[^]*"\.\/admin\/\*\*\/\*\.php";$/),
      expect.stringMatching(/^views\/a\.php.*Add this to admin\/admin\.css[^]*"\.\.\/views\/\*\*\/\*\.php";$/),
    ])
    const { warnings, read } = await build(project, settings)
    expect(warnings).toEqual([])
    expect(h.classesIn(read('admin.css'))).toContain('z-30')
  })

  test('under `scope: "entry"`, a module of another entry is not unread', async () => {
    const project = createProject({
      'index.js': entry(''),
      'admin.js': `import './admin.css'\nimport html from './nav.html'\nconsole.log(html)`,
      'admin.css': ROOT_CSS,
      'nav.html': NAV,
    })
    const rules = [{ test: /\.html$/, type: 'asset/source' }]
    const entries = { main: './index.js', admin: './admin.js' }
    expect((await build(project, { entry: entries, rules, options: { scope: 'entry' } })).warnings).toEqual([])
  })

  test.each([
    ['safelist.txt', '# From the editor\nfloat-left\nmx-auto'],
    ['config/names.txt', 'float-left mx-auto md:mr-4 alignwide'],
    ['.tailwind-safelist', 'float-left'],
    ['src/safelist.js', "export default ['float-left']"],
    ['data/names.json', '{ "kept": ["float-left", "mx-auto"] }'],
    ['names.yml', 'kept:\n  - float-left\n  - mx-auto\n'],
    ['about.md', '---\ntitle: About\n---\n<p class="float-left mx-auto">'],
    ['resources/views/vendor/pages.blade.php', '<p class="float-left mx-auto">'],
  ])('knows %s', async (file, text) => {
    const project = createProject({ 'index.js': entry(''), [file]: text })
    expect(await paste(project)).toEqual([expect.stringContaining(`${file}:`)])
    expect(h.classesIn(await h.cssOf(project))).toContain('float-left')
  })

  test('knows a safelist of plain words among other names', async () => {
    const project = createProject({ 'index.js': entry(''), 'safelist.txt': 'wp-a\nwp-b\ntruncate\nwp-c\nunderline' })
    expect(await paste(project)).toEqual([expect.stringContaining('safelist.txt:')])
  })

  test.each([
    ['is unread', ROOT_CSS],
    ['is named by `@source`', `${ROOT_CSS}@source "./posts";`],
  ])('follows a page that %s to its components', async (_, css) => {
    const project = createProject({
      'index.js': entry(''),
      'app.css': css,
      'tsconfig.json': '{ "compilerOptions": { "paths": { "ui": ["./kit/all.ts"] } } }',
      'posts/a.mdx':
        "import Chart from '../src/parts/chart'\nimport { Tab } from 'ui'\nimport Map from '@/maps'\n\n# A",
      'src/parts/chart.tsx': `import Axis from './deep/Axis.vue'\nexport default () => <p className="mt-1" />`,
      'src/parts/deep/Axis.vue': '<template><p class="mt-2" /></template>',
      'kit/all.ts': "export * from './tab'",
      'kit/tab.jsx': 'export const Tab = () => <p className="hidden" />',
      'src/maps/index.js': "export default 'max-w-prose mt-3'",
      'src/dead/old.tsx': 'export default () => <p className="max-w-md mt-9" />',
    })
    expect(await paste(project)).toHaveLength(1)
    const classes = h.classesIn(await h.cssOf(project))
    expect(classes).toEqual(expect.arrayContaining(['mt-1', 'mt-2', 'mt-3', 'hidden']))
    expect(classes).not.toContain('mt-9')
  })

  test('its lines also name the files that would be no cause alone', async () => {
    const project = createProject({
      'index.js': entry('items-end gap-9'),
      'layouts/base.html': `${NAV}<script src="{{ '/assets/menu.js' | url }}"></script>`,
      'assets/menu.js': "menu.classList.toggle('translate-x-7')",
      'partials/one.njk': '<p class="hidden">',
      'icons/dot.svg': '<svg class="size-7" />',
      'data/links.json': '{ "icon": "rotate-45" }',
      ...Object.fromEntries(Array.from({ length: 201 }, (_, n) => [`posts/${n}.md`, '<p class="items-end gap-9">'])),
      'posts/last.md': '<p class="max-w-prose">',
    })
    await paste(project)
    expect(h.classesIn(await h.cssOf(project))).toEqual(
      expect.arrayContaining(['translate-x-7', 'hidden', 'size-7', 'rotate-45', 'max-w-prose']),
    )
  })

  test('one class is enough in a template like those that the root reads', async () => {
    const files = { 'index.js': entry(''), 'parts/b.php': '<p class="mt-4">' }
    expect((await build(createProject(files))).warnings).toEqual([])
    const project = createProject({ ...files, 'app.css': `${ROOT_CSS}@source "./views";`, 'views/a.php': NAV })
    expect((await build(project)).warnings).toEqual([expect.stringContaining('parts/b.php:1:11')])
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
      'requirements.txt': 'flask\nstatic\ntable\nflask-cors',
      'public/llms.txt': `Write ${NAV} for a sticky bar, then see the docs of the other parts.`,
      'whitelist.txt': 'example.com\nstatic\nexample.org',
      'src/Whitelist.tsx': NAV,
      'src/Button.mdx': "import { Meta } from '@storybook/blocks'\nimport Dead from './Dead.vue'",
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
