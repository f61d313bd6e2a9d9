import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { classesIn, createProject, require, ROOT_CSS } from '../loader/harness'

const COMMAND = require.resolve('../../dist/cli.js')
const run = (project, args, input = '') =>
  spawnSync(process.execPath, [COMMAND, ...args.split(' ').filter(Boolean)], {
    cwd: project.dir,
    input,
    encoding: 'utf8',
  })
const read = (project, name) => fs.readFileSync(project.path(name), 'utf8')

test('reads standard input, writes standard output, and says what it built', () => {
  const project = createProject({ 'a.html': '"mt-1"' })
  const { stdout, stderr, status } = run(project, '', `${ROOT_CSS}.a { @apply z-10 }`)
  expect([status, classesIn(stdout)]).toEqual([0, ['a', 'mt-1']])
  expect(stderr).toMatch(/^Built the CSS from standard input: [\d.]+ kB in \d+ ms\n$/)
  expect(run(project, '--silent')).toMatchObject({ stdout: expect.stringContaining('.mt-1 {'), stderr: '' })
  expect(run(project, '--version').stdout).toBe(`${require('../../package.json').version}\n`)
  expect(run(project, '-h').stdout).toContain('--input')
})

// V8 reserves 10 GB of addresses for a WebAssembly memory.
test.skipIf(process.platform !== 'linux').each([
  ['with no WebAssembly', 'exec "$0" --jitless "$1"'],
  ['with little virtual memory', 'ulimit -v 6000000; exec "$0" "$1"'],
])('builds %s', (_, script) => {
  const project = createProject({ 'a.html': `<a class="mt-1 md:w-[1.5px] content-['é']">` })
  const options = { cwd: project.dir, input: ROOT_CSS, encoding: 'utf8' }
  const { stdout, status } = spawnSync('sh', ['-c', script, process.execPath, COMMAND], options)
  expect([status, stdout]).toEqual([0, expect.stringContaining('width: 1.5px')])
  expect(stdout).toBe(run(project, '', ROOT_CSS).stdout)
})

test("takes Tailwind 4's flags", () => {
  const project = createProject({ 'site/app.css': ROOT_CSS, 'site/a.html': '"mt-1 md:flex"', 'b.html': '"mt-9"' })
  expect(run(project, 'build --cwd site -i app.css -o out/a.css -m --map out/a.map').status).toBe(0)
  expect(read(project, 'site/out/a.css')).toMatch(/\.mt-1\{[^\n]*\n+\/\*# sourceMappingURL=a\.map/)
  expect(JSON.parse(read(project, 'site/out/a.map')).sources).toContain('../app.css')
  const { stdout } = run(project, '--cwd=site -i app.css --optimize --map')
  expect(stdout).toMatch(/@media \(min-width: 48rem\) \{\n[^]*sourceMappingURL=data:/)
  expect(stdout).not.toContain('mt-9')
})

test("takes Tailwind 3's flags, and adds its prefixes", () => {
  const project = createProject({
    'own.js': `module.exports = { content: ['./a.html'], theme: { extend: { margin: { x: '3px' } } } }`,
    'a.html': '"mt-1 select-none"',
    'b.html': '"mt-x"',
    'c.php': '"mt-2"',
  })
  expect(run(project, '-c own.js').stdout).toContain('-webkit-user-select: none; user-select: none;')
  expect(run(project, '-c own.js --no-autoprefixer').stdout).not.toContain('-webkit-user-select')
  expect(classesIn(run(project, '-c own.js --content ./b.{html,js},./*.php').stdout)).toEqual(['mt-2', 'mt-x'])
})

test.each([
  ['--postcss', /Tailwind's `--postcss`.*weftcss\/postcss/],
  ['init', /Tailwind's `init`/],
  ['--minfy', /no flag `--minfy`. Did you mean `--minify`/],
  ['-i gone.css', /Cannot read the input, gone\.css/],
  ['--targets netscape', /`targets` option.*\[invalid-option\]/],
  ['-i app.css -o app.css', /the same file/],
])('refuses %s', (args, message) =>
  expect(run(createProject({}), args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) }),
)

test('an error shows its frame, and leaves the earlier output', () => {
  const project = createProject({ 'app.css': `${ROOT_CSS}.a { @apply z-ten }`, 'out.css': 'earlier' })
  const { status, stderr } = run(project, '-i app.css -o out.css')
  expect([status, read(project, 'out.css')]).toEqual([1, 'earlier'])
  expect(stderr).toMatch(/^app\.css:2:13 [^]*> 2 \| \.a \{ @apply z-ten \}/)
})

test.each(['-w', '--watch --poll=50'])(
  '%s follows edits and new files, survives an error, and ends with its pipe',
  async (flags) => {
    const project = createProject({ 'src/a.html': '"mt-1"' })
    const child = spawn(process.execPath, [COMMAND, '-i', 'app.css', '-o', 'out.css', ...flags.split(' ')], {
      cwd: project.dir,
    })
    onTestFinished(() => void child.kill())
    let said = ''
    child.stderr.on('data', (text) => (said += text))
    const until = (check) => vi.waitFor(check, { timeout: 20_000 })
    const expectClasses = (...names) => until(() => expect(classesIn(read(project, 'out.css'))).toEqual(names))

    await expectClasses('mt-1')
    project.write({ 'src/a.html': '"mt-2"' })
    await expectClasses('mt-2')
    project.write({ 'new/deep/b.html': '"mt-3"' })
    await expectClasses('mt-2', 'mt-3')
    project.write({ 'app.css': `${ROOT_CSS}@import "./parts/late.css";` })
    await until(() => expect(said).toContain('import-not-found'))
    project.write({ 'parts/late.css': '.late { top: 0 }', 'src/a.html': null })
    await expectClasses('late', 'mt-3')
    child.stdin.end()
    expect(await once(child, 'exit')).toEqual([0, null])
  },
)

test('a `url()` stays as it was written, in an import and in a class', () => {
  const project = createProject({
    'app.css': `${ROOT_CSS}@import "./parts/fonts.css";`,
    'parts/fonts.css': '@font-face { font-family: A; src: url(../fonts/a.woff2) }',
    'a.html': '"bg-[url(img/a.png)]"',
  })
  const { stdout, stderr } = run(project, '-i app.css')
  expect(stdout).toContain('src: url(../fonts/a.woff2)')
  expect(stdout).toContain('background-image: url(img/a.png)')
  expect(stderr).not.toContain('unresolved-url')
})

test('an unchanged output is left alone, a changed one keeps its mode, and what a killed run left is not read', () => {
  const project = createProject({ 'a.html': '"mt-1"', 'out/a.css.4711.tmp': '.a { display: table }' })
  const build = () => (run(project, '-i app.css -o out/a.css'), fs.statSync(project.path('out/a.css')))
  const first = build()
  expect(build()).toMatchObject({ mtimeMs: first.mtimeMs, ino: first.ino })
  fs.chmodSync(project.path('out/a.css'), 0o640)
  project.write({ 'a.html': '"mt-2"' })
  expect(build().mode & 0o777).toBe(0o640)
  expect(classesIn(read(project, 'out/a.css'))).toEqual(['mt-2'])
})

test.runIf(fs.existsSync('/dev/full'))('it fails when standard output cannot be written', () => {
  const stdio: any = ['ignore', fs.openSync('/dev/full', 'w'), 'pipe']
  const result = spawnSync(process.execPath, [COMMAND, '-i', 'app.css'], { cwd: createProject({}).dir, stdio })
  expect([result.status, `${result.stderr}`]).toEqual([1, expect.stringContaining('Cannot write to standard output')])
})

test.each([
  ['-i=app.css --minify=true', true],
  ['--input=app.css -m=1 --watch=false --map=false', true],
  ['--minify true -i app.css', true],
  ['-i app.css --minify=false', false],
  ['--minify false app.css', false],
])('takes the values in %s', (args, isMinified) => {
  const { stdout } = run(createProject({ 'a.html': '"z-1"' }), args)
  expect(stdout).toContain(isMinified ? '.z-1{z-index:1}' : '.z-1 {')
  expect(stdout).not.toContain('sourceMappingURL')
})

test.each(['C# site', 'why? not'])('imports resolve in the folder `%s`, also by a referenced tsconfig', (name) => {
  const project = createProject(
    {
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'app.css': '@import "./src/a.css";\n@import "@/b.css";\n@tailwind utilities;',
      'src/a.css': '.a { top: 0 }',
      'src/b.css': '.b { top: 0 }',
    },
    name,
  )
  expect(classesIn(run(project, '-i app.css').stdout)).toEqual(['a', 'b'])
})

test('`DEBUG=weftcss` prints the time of each phase', () => {
  const env = { ...process.env, DEBUG: 'other,weftcss' }
  const { stderr } = spawnSync(process.execPath, [COMMAND, '-i', 'app.css'], { cwd: createProject({}).dir, env })
  expect(`${stderr}`).toMatch(/^weftcss: +[\d.]+ ms {2}compile app\.css\n[^]*print the CSS\n/)
})
