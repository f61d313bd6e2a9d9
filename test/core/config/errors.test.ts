import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, failureOf, ROOTS } from './support'

const plugins = (list) => `module.exports = {\n  plugins: [${list}],\n}`

describe.each(Object.entries(ROOTS))('in a %s stylesheet', (_dialect, root) => {
  test.each([
    ['a config that throws', { 'c.js': "\nthrow new Error('no key')" }, 'module-failed', 'c.js:2:7', 'no key'],
    ['a syntax error', { 'c.js': 'module.exports = {\n  a: 1 b: 2 }' }, 'module-failed', 'c.js:2:8', 'syntax error'],
    ['a syntax error in TypeScript', { 'c.ts': 'const a: = 1' }, 'module-failed', 'c.ts:1:10', 'syntax error'],
    [
      'a throw in TypeScript',
      { 'c.ts': "import './t'", 't.ts': "type A = 1\n\nthrow new Error('no key')" },
      'module-failed',
      't.ts:3:',
      'no key',
    ],
    [
      'a throw after imports',
      { 'c.mjs': "import a from 'tailwindcss/colors'\nimport b from 'node:fs'\nexport default a\nb.no.key" },
      'module-failed',
      'c.mjs:4:',
      "'key'",
    ],
    [
      'an unknown theme key in a plugin',
      { 'c.js': plugins("(api) => api.addBase({ a: { top: 'theme(spacing.nope)' } })") },
      'unknown-theme-key',
      'c.js:2:',
      'spacing.nope',
    ],
    ['a missing import', { 'c.js': "\n\nrequire('./gone')" }, 'module-failed', 'c.js:3:9', "'./gone'"],
    [
      'a missing ES import',
      { 'c.mjs': "\nimport a from 'gone'\nexport default a" },
      'module-failed',
      'c.mjs:2:15',
      "'gone'",
    ],
    [
      'broken JSON',
      { 'c.js': "require('./t.json')", 't.json': '{,}' },
      'module-failed',
      'c.js:1:1',
      't.json is not valid JSON',
    ],
    [
      'a plugin that throws',
      { 'c.js': plugins("require('./p')"), 'p.js': 'module.exports = () => {\n  null.key\n}' },
      'plugin-threw',
      'p.js:2:8',
      "'key'",
    ],
    [
      'a plugin that throws a string',
      { 'c.js': plugins("() => { throw 'no key' }") },
      'plugin-threw',
      'main.css:2:1',
      'no key',
    ],
    [
      'a plugin that throws later',
      { 'c.js': plugins("async () => { throw new Error('no key') }") },
      'plugin-threw',
      'c.js:2:',
      'no key',
    ],
    [
      'a theme function that throws',
      { 'c.js': 'module.exports = { theme: {\n  colors: () => gone } }' },
      'plugin-threw',
      'c.js:2:17',
      'gone',
    ],
    ['a config that is a list', { 'c.js': 'module.exports = []' }, 'invalid-config', 'main.css:2:1', 'a list'],
    [
      'a preset that lists itself',
      { 'c.js': 'exports.presets = [exports]' },
      'limit-exceeded',
      'main.css:2:1',
      'nesting',
    ],
    [
      'a theme that holds itself',
      { 'c.js': 'const a = {}; a.a = a; exports.theme = { colors: a }' },
      'plugin-threw',
      'main.css:2:1',
      'call stack',
    ],
    [
      'sections that read each other',
      { 'c.js': "exports.theme = { a: (t) => t('b'), b: (t) => t('a') }" },
      'theme-cycle',
      'main.css:2:1',
      'a -> b -> a',
    ],
    [
      'a safelist that is no list',
      { 'c.js': "exports.safelist = 'flex'" },
      'invalid-config',
      'main.css:2:1',
      '`safelist`',
    ],
    [
      'a blocklist that is no list',
      { 'c.js': 'exports.blocklist = 5' },
      'invalid-config',
      'main.css:2:1',
      '`blocklist`',
    ],
    [
      'an unknown class in a plugin',
      { 'c.js': plugins("(api) => api.addBase({ a: { '@apply flx': {} } })") },
      'unknown-utility',
      'c.js:2:49',
      '`flex`',
    ],
  ])('%s', async (_name, files, id, place, words) => {
    const project = createProject(files)
    const file = Object.keys(files)[0]
    const { diagnostic, stack, dependencies } = await failureOf(
      project.compile(`@tailwind base; ${root}\n@config "./${file}";`),
    )
    const { location = {} } = diagnostic
    expect({
      ...diagnostic,
      place: `${path.basename(location.file ?? '')}:${location.line}:${location.column}`,
    }).toMatchObject({
      id,
      place: expect.stringContaining(place),
      message: expect.stringContaining(words),
    })
    expect(stack).not.toMatch(/core[\\/]config|node[\\/]modules/)
    expect(dependencies).toContain(path.join(project.base, file))
  })
})

test.each([
  ['@config "./gone.js";', 'module-not-found', 'Check the path'],
  ['@plugin "gone";', 'module-not-found', 'Install the package'],
  ['@plugin gone;', 'invalid-directive', 'in quotes'],
  ['@plugin "./p.js" { a: 1 }', 'invalid-plugin-options', 'takes no options'],
  ['@plugin "./p.js" { a { b: 1 } }', 'invalid-plugin-options', 'flat list'],
])('%s', async (css, id, words) => {
  const { diagnostic } = await failureOf(createProject({ 'p.js': 'module.exports = () => {}' }).compile(`\n${css}`))
  expect(diagnostic).toMatchObject({ id, message: expect.stringContaining(words), location: { line: 2 } })
})

test('a config loads once its missing import exists', async () => {
  const project = createProject({ 'c.js': "module.exports = { theme: require('./theme') }" })
  const css = `${ROOTS.modern} @config "./c.js";`
  expect((await failureOf(project.compile(css))).dependencies).toContain(path.join(project.base, 'theme.js'))
  project.write({ 'theme.js': "exports.zIndex = { top: '7' }" })
  expect(await project.lines(css, 'z-top')).toEqual(['.z-top | z-index:7'])
})
