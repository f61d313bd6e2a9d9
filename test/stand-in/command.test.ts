import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { classesIn, require } from '../loader/harness'
import { createLinked, FOLDER } from './linked'

const COMMAND = `${FOLDER}/lib/cli.js`
const run = (project, args, input = '') => project.node([COMMAND, ...args.split(' ').filter(Boolean)], { input })
const CLASSIC = {
  'app.css': '@tailwind utilities;',
  'tailwind.config.js': `module.exports = { content: ['a.html'] }`,
  'a.html': '"select-none sticky rounded"',
}

function start(project, args) {
  const child = spawn(process.execPath, args, { cwd: project.dir })
  onTestFinished(() => void child.kill())
  return child
}

test.each([3, 4])('the command of version %i reads standard input only for `-i -`', async (major) => {
  const project = createLinked(major, { ...CLASSIC, 'a.html': '"ring"' })
  // The pipe stays open, as under most task runners.
  const [status] = await once(start(project, [COMMAND, '-o', 'out.css']), 'exit')
  expect([status, classesIn(project.read('out.css'))]).toEqual([0, ['ring']])
  expect(project.read('out.css')).toContain(major === 3 ? 'calc(3px + ' : 'calc(1px + ')
  expect(classesIn(run(project, '-i -', '.a { color: red }').stdout)).toEqual(['a'])
})

test('`weftcss` says so when it waits for input', async () => {
  const child = start(createLinked(4), [require.resolve('../../dist/cli.js')])
  expect(`${await once(child.stderr, 'data')}`).toMatch(/^Waiting for a stylesheet on standard input/)
  child.stdin.end('.a { color: red }')
  expect(classesIn(`${await once(child.stdout, 'data')}`)).toEqual(['a'])
})

test("version 3's follows the project's Browserslist", () => {
  const project = createLinked(3, { ...CLASSIC, '.browserslistrc': 'safari 12\nie 11' })
  const { stdout } = run(project, '-i app.css -m --map')
  for (const text of ['position:-webkit-sticky', '-ms-user-select:none', 'sourceMappingURL=data:'])
    expect(stdout).toContain(text)
  expect(run(project, '-i app.css --no-autoprefixer').stdout).not.toMatch(/-(?:webkit|ms)-/)
  project.write({ '.browserslistrc': 'chrome 120' })
  expect(run(project, '-i app.css').stdout).not.toMatch(/-(?:webkit|ms)-/)
})

test('`--postcss` runs the plugins of the config before and after the engine', () => {
  const renaming = (from, to) =>
    `module.exports = (root) => root.walk((node) => { for (const key of ['params', 'value']) node[key] &&= node[key].replace('${from}', '${to}') })`
  const project = createLinked(3, {
    ...CLASSIC,
    'app.css': '@tailwind utilities; .a { @apply SPACE }',
    'before.js': renaming('SPACE', 'p-1'),
    'after.js': renaming('0.25rem', '4px'),
    'postcss.config.js': `module.exports = { plugins: { './before.js': {}, tailwindcss: {}, './after.js': {} } }`,
    'other/list.cjs': `module.exports = { plugins: [require('../before.js'), require('tailwindcss')] }`,
  })
  expect(run(project, '--postcss -i app.css').stdout).toContain('padding: 4px')
  expect(run(project, '--postcss other/list.cjs -i app.css').stdout).toContain('padding: 0.25rem')
  expect(run(project, '--postcss=none.js -i app.css')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('found no PostCSS config'),
  })
})

test('`init` writes configs that build, and overwrites none', () => {
  const project = createLinked(3, { 'app.css': '.a { @apply p-4 text-sm }' })
  for (const flags of ['-p', '--ts', 'full.mjs --full']) expect(run(project, `init ${flags}`).status).toBe(0)
  expect(project.read('full.mjs')).toContain('fontSize')
  for (const config of ['tailwind.config.js', 'tailwind.config.ts', 'full.mjs'])
    expect(run(project, `-i app.css -c ${config}`).stdout).toContain('line-height: 1.25rem')
  expect(project.require('./postcss.config.js').plugins).toHaveProperty('tailwindcss')

  fs.writeFileSync(project.path('tailwind.config.js'), 'mine')
  expect(run(project, 'init').stdout).toContain('exists already')
  expect(project.read('tailwind.config.js')).toBe('mine')
})
