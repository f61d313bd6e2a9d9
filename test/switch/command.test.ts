// What the command promises whatever the recipe: it loses nothing, and says what it did.
import fs from 'node:fs'
import path from 'node:path'
import { applyPatch } from 'diff'
import { expect, test, vi } from 'vitest'
import { findCssInScript } from '../../cli/switch/steps/script-css'
import { json, manifest, POSTCSS_4, TAILWIND_4 } from './files'
import { createOffline, createRepository } from './repository'

const FILES = { 'package.json': manifest(TAILWIND_4), 'postcss.config.js': POSTCSS_4 }
/** A build that runs one command before the switch, and another after it. */
const build = (before, after) => `mkdir -p dist; if test -d .weftcss; then ${after}; else ${before}; fi`
const write = (css) => `echo '${css}' > dist/app.css`
const undoOf = (output) => /To undo:\n((?: {2}.*\n)+)/.exec(output)![1]
const isStandIn = (project) => project.read('node_modules/tailwindcss/package.json').includes('"standIn"')

test('it switches, changes nothing the second time, and its own lines undo it', async () => {
  const project = createOffline({ ...FILES, '.gitignore': 'node_modules\n.*\n!.gitignore' })
  const { code, output } = await project.switch()
  expect([code, isStandIn(project)]).toEqual([0, true])
  expect(output).toMatch(
    /Installing \(npm install\)[^]*postcss\.config\.js +weftcss[^]*package-lock\.json +by the install/,
  )
  const status = project.status()
  expect(status).toContain('?? .weftcss/')

  expect(await project.switch()).toEqual({ code: 0, output: expect.stringContaining('switched already') })
  expect(project.status()).toBe(status)
  project.shell(undoOf(output))
  expect([project.status(), project.has('.weftcss'), isStandIn(project)]).toEqual(['', false, false])
})

test('--dry-run shows a patch that gives what a real run writes, and --no-install leaves the packages', async () => {
  const project = createOffline(FILES)
  const { output } = await project.switch('--dry-run')
  expect(project.status()).toBe('')
  expect((await project.switch('--no-install')).output).toContain('Run `npm install`')
  const patch = /--- a\/postcss[^]*?\n\n/.exec(output)![0]
  expect(applyPatch(POSTCSS_4, patch)).toBe(project.read('postcss.config.js'))
  expect(isStandIn(project)).toBe(false)
  expect([(await project.switch()).code, isStandIn(project)]).toEqual([0, true])
})

test('it refuses uncommitted work. With --force, that work can be had back', async () => {
  const project = createOffline(FILES)
  const edited = `// Mine.\n${POSTCSS_4}`
  project.write({ 'postcss.config.js': edited })
  expect(await project.switch()).toEqual({
    code: 2,
    output: expect.stringMatching(/uncommitted[^]*\n {2}postcss\.config\.js/),
  })
  project.shell(undoOf((await project.switch('--force')).output))
  expect([project.read('postcss.config.js'), project.status()]).toEqual([edited, ' M postcss.config.js\n'])
})

test('it refuses a folder that is no repository', async () => {
  const project = createRepository(FILES)
  expect(await project.switch()).toEqual({ code: 2, output: expect.stringContaining('no Git repository') })
  expect(project.has('.weftcss')).toBe(false)
  expect((await project.switch('--force', '--no-install')).code).toBe(0)
})

test('the install of weftcss need not be committed, but no other change to the manifest passes', async () => {
  const project = createOffline({
    ...FILES,
    'package.json': json({ name: 'app', private: true, devDependencies: TAILWIND_4 }),
  })
  project.write({
    'package.json': manifest(TAILWIND_4, { license: 'MIT' }),
    'weftcss.tgz': '',
    'package-lock.json': '{}',
  })
  expect((await project.switch()).code).toBe(2)
  project.write({ 'package.json': manifest(TAILWIND_4) })
  expect((await project.switch()).code).toBe(0)
})

test.each([
  [
    'the first build fails',
    build('echo Broken; exit 3', 'true'),
    {},
    /Broken\n\n.* failed with exit code 3\.\nNothing was changed/,
  ],
  ['the first build writes no CSS', 'true', {}, /wrote no CSS[^]*Nothing was changed/],
  ['the install fails', build(write('a{top:0}'), 'true'), { INSTALL: 'fails' }, /registry is down[^]*put back/],
  [
    'the second build fails',
    build('echo "a{top:0}" > kept.css', 'echo > kept.css; exit 1'),
    {},
    /exit code 1[^]*put back/,
  ],
  ['the second build leaves the old CSS', build(write('a{top:0}'), 'true'), {}, /wrote no CSS[^]*put back/],
])('all is as it was if %s', async (_, command, env, message) => {
  const project = createOffline({ ...FILES, 'kept.css': 'a{top:0}\n' })
  const { code, output } = await project.start(['--check', command], env).ended
  expect(output).toMatch(message)
  expect([code, project.status(), project.has('.weftcss'), isStandIn(project)]).toEqual([2, '', false, false])
})

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
] as const)('%s ends the install, and the files are put back', async (signal, expected) => {
  const project = createOffline(FILES)
  const { child, ended } = project.start([], { INSTALL: 'hangs' })
  const pid = await vi.waitFor(() => Number(/\d+/.exec(project.read('node_modules/hanging'))![0]), 60_000)
  child.kill(signal)
  expect([(await ended).code, project.status(), isStandIn(project)]).toEqual([expected, '', false])
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), 60_000)
})

test('a page that differs ends with the verdict and exit code 1, and stays switched', async () => {
  const project = createOffline(FILES)
  const { code, output } = await project.switch('--check', build(write('a{top:0}'), write('a{top:1px}')))
  expect(output).toMatch(/To undo:[^]*The page is not the same[^]*top: 1px/)
  expect([code, isStandIn(project)]).toEqual([1, true])
})

test("a bundler's cache of Tailwind's CSS is cleared, and a task runner is told not to replay", async () => {
  const project = createOffline({ ...FILES, '.gitignore': 'node_modules\ndist\n.angular' })
  const cache = path.join(project.dir, '.angular/cache')
  fs.mkdirSync(cache, { recursive: true })
  const { code } = await project.switch('--check', `test "$TURBO_FORCE" && mkdir -p dist && ${write('a{top:0}')}`)
  expect([code, fs.existsSync(cache)]).toEqual([0, false])
})

test.each([
  [['--froce'], 'Did you mean `--force`?'],
  [['--check'], '`--check` needs a value'],
  [['--check', 'npm', 'run'], '`run` belongs to no flag'],
  [['--check', 'a', '--no-install'], '--check needs the install'],
  [['--cwd', 'nowhere'], 'no such folder'],
])('%j is bad input', async (args, message) => {
  expect(await createRepository(FILES).switch(...args)).toEqual({ code: 2, output: expect.stringContaining(message) })
})

test.each([
  ['push([id, `.a { top: 0 } .b { background: url(${u}) }`, ""])', ['.a { top: 0 } .b { background: url(asset) }']],
  ['push([id, ".a{top:url(" + u + ")}", { "sourcesContent": [".b{top:0}"] }])', ['.a{top:url(asset)}']],
  ['eval("push(\'.a{top:0}\')")', ['.a{top:0}']],
  ['x = "{ a: 1 }", y = "let a = { b: 1 }", z = "<p style={a:b}>"', []],
])('the CSS in %s', (code, found) => expect(findCssInScript(code)).toEqual(found))
