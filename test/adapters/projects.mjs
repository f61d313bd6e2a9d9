// Small projects that every adapter must build alike. The first step is the project, and each later one an edit under a
// watcher. After a step, the CSS `has` and `lacks` these texts and the tool `says` that, or else the build `fails` so.
export const MODERN = '@import "tailwindcss";\n'
export const CLASSIC = '@tailwind components;\n@tailwind utilities;\n'
export const page = (classes) => `<p class="${classes}"></p>`
const script = (classes, stylesheet = 'app.css') => `import './${stylesheet}'\nglobalThis.className = '${classes}'\n`
const olderConfig = (version) => `module.exports = { tailwindVersion: ${version}, variants: {} }`
const NAMED_ONLY = '@import "tailwindcss" source(none);\n'

export const PROJECTS = {
  'a root, its imports and a script': {
    steps: [
      { write: { 'app.css': MODERN, 'index.js': script('z-1') }, has: ['.z-1 '] },
      { write: { 'index.js': script('z-2') }, has: ['.z-2 '], lacks: ['.z-1 '] },
      { write: { 'app.css': `${MODERN}@import "./parts/late.css";` }, fails: /import-not-found/ },
      { write: { 'parts/late.css': '.late { top: 1px }' }, has: ['top: 1px'] },
      { write: { 'parts/late.css': '.late { top: 2px }' }, has: ['top: 2px'] },
      { write: { 'index.js': script('flex itmes-center') }, says: /Did you mean `items-center`/ },
    ],
  },
  'a project of an older Tailwind': {
    steps: [
      {
        write: {
          'app.css': CLASSIC,
          'index.js': script('text-green-500 hover:flex'),
          'tailwind.config.js': olderConfig(1),
        },
        has: ['72, 187, 120'],
        lacks: ['hover'],
      },
      { write: { 'tailwind.config.js': olderConfig(2) }, has: ['16, 185, 129'], lacks: ['72, 187, 120'] },
      { write: { 'tailwind.config.js': olderConfig(undefined) }, has: ['hover'], says: /add `tailwindVersion: 1,`/ },
      { write: { 'tailwind.config.js': olderConfig(4) }, fails: /invalid-config/ },
    ],
  },
  'what Git ignores': {
    steps: [
      {
        write: {
          'app.css': `${NAMED_ONLY}@source "./views";`,
          'index.js': script(''),
          '.gitignore': 'dist\nlogs\n',
          'views/Logs/a.html': page('z-1'),
          'views/old/logs/b.html': page('z-2'),
          'views/drafts/c.html': page('z-3'),
        },
        has: ['.z-1 ', '.z-3 '],
        lacks: ['.z-2 '],
      },
      { write: { '.gitignore': 'dist\ndrafts\n' }, has: ['.z-2 '], lacks: ['.z-3 '] },
      { write: { 'views/.gitignore': '!drafts' }, has: ['.z-3 '] },
      { write: { 'views/.gitignore': null }, lacks: ['.z-3 '] },
      { write: { '.gitignore': 'dist\n', '.git/info/exclude': 'b.html' }, has: ['.z-3 '], lacks: ['.z-2 '] },
    ],
  },
  'a folder that comes, goes and is made anew': {
    steps: [
      { write: { 'app.css': `${NAMED_ONLY}@source "./server/views";`, 'index.js': script('') }, lacks: ['.z-1 '] },
      { write: { 'server/views/a.html': page('z-1') }, has: ['.z-1 '] },
      { write: { server: null, 'server/views/a.html': page('z-2') }, has: ['.z-2 '], lacks: ['.z-1 '] },
      { write: { 'server/views/deep/b.html': page('z-3') }, has: ['.z-3 '] },
      { write: { 'server/views': null }, lacks: ['.z-2 ', '.z-3 '] },
    ],
  },
  'a folder that comes while the stylesheet has a mistake': {
    steps: [
      { write: { 'app.css': `${NAMED_ONLY}@source "./views";`, 'index.js': script('') }, lacks: ['.z-1 '] },
      { write: { 'app.css': `${NAMED_ONLY}@source "./views";.a { @apply z-ten }` }, fails: /z-ten/ },
      { write: { 'views/a.html': page('z-1') }, fails: /z-ten/ },
      { write: { 'app.css': `${NAMED_ONLY}@source "./views";` }, has: ['.z-1 '] },
    ],
  },
  "a config's import that is deleted and restored": {
    steps: [
      {
        write: {
          'app.css': CLASSIC,
          'index.js': script('z-top'),
          'tailwind.config.js': `module.exports = { content: ['./index.js'], theme: { zIndex: require('./tokens') } }`,
          'tokens.js': 'module.exports = { top: "71" }',
        },
        has: ['z-index: 71'],
      },
      { write: { 'tokens.js': 'module.exports = { top: "72" }' }, has: ['z-index: 72'] },
      { write: { 'tokens.js': null }, fails: /tokens/ },
      { write: { 'tokens.js': 'module.exports = { top: "73" }' }, has: ['z-index: 73'] },
    ],
  },
  'a config that appears': {
    steps: [
      { write: { 'app.css': CLASSIC, 'index.js': script('z-10 z-top') }, has: ['.z-10 '], lacks: ['.z-top '] },
      {
        write: { 'tailwind.config.js': `module.exports = { content: ['./*.js'], theme: { zIndex: { top: '7' } } }` },
        has: ['.z-top '],
        lacks: ['.z-10 '],
      },
    ],
  },
  'a workspace package behind a link': {
    needsLinks: true,
    steps: [
      {
        write: {
          'app.css': `${NAMED_ONLY}@source "./node_modules/ui";`,
          'index.js': script(''),
          'packages/ui/a.html': page('z-1'),
          'node_modules/ui': { linkTo: 'packages/ui' },
        },
        has: ['.z-1 '],
      },
      { write: { 'packages/ui/a.html': page('z-2') }, has: ['.z-2 '] },
      { write: { 'packages/ui/b.html': page('z-3') }, has: ['.z-3 '] },
    ],
  },
  'the Browserslist config': {
    options: { targets: 'browserslist' },
    steps: [
      { write: { 'app.css': MODERN, 'index.js': script('z-1'), '.browserslistrc': 'chrome 130' }, has: ['@layer'] },
      { write: { '.browserslistrc': 'chrome 90' }, has: ['.z-1'], lacks: ['@layer'] },
      { write: { '.browserslistrc': null }, fails: /no `browserslist` key/ },
      { write: { 'package.json': '{ "browserslist": ["chrome 130"] }' }, has: ['@layer'] },
    ],
  },
  'a stylesheet that follows a root which the build does not hold': {
    stylesheet: 'card.css',
    steps: [
      {
        write: {
          'base.css': MODERN,
          'app.css': '@import "./base.css";\n@theme { --color-brand: #111 }',
          'card.css': '.card { @apply bg-brand }',
          'index.js': script('card', 'card.css'),
        },
        has: ['#111'],
      },
      { write: { 'app.css': '@import "./base.css";\n@theme { --color-brand: #222 }' }, has: ['#222'] },
      // Another app's root has no such colour, and so is not meant.
      {
        write: { '.storybook/preview.css': MODERN, 'card.css': '.card { @apply bg-brand p-1 }' },
        has: ['#222', 'padding'],
      },
      {
        write: {
          '.storybook/preview.css': `${MODERN}@theme { --color-brand: #333 }`,
          'card.css': '.card { @apply bg-brand }',
        },
        fails: /ambiguous-root/,
      },
      {
        write: { '.storybook/preview.css': '@import "tailwindcss" important;', 'card.css': '.card { @apply flex }' },
        has: ['display: flex;'],
      },
    ],
  },
  'a source that cannot be read': {
    needsLinks: true,
    steps: [
      {
        write: {
          'app.css': `${NAMED_ONLY}@source "./views";`,
          'index.js': script(''),
          'views/a.html': page('z-1'),
          'views/loop.html': { linkTo: 'views/loop.html' },
        },
        has: ['.z-1 '],
        says: /views\/loop\.html cannot be read[^]*unreadable-source/,
      },
    ],
  },
}
