import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import * as h from '../loader/harness'
import { describeInBrowser, launchBrowser } from '../support/browser'

const { build, createProject, entry, require, uses } = h

const FILES = {
  'index.js': entry('p-4 bg-brand wide:flex', './parts/card.js', 'kit'),
  'parts/card.js': `${uses('p-4 hover:bg-accent')}a.className = "items-centre"`,
  'node_modules/kit/package.json': '{ "peerDependencies": { "tailwindcss": "*" } }',
  'node_modules/kit/index.js': uses('m-2'),
  'app.css': `@import "tailwindcss"; @source inline("z-7");
    @theme { --color-brand: #123; --breakpoint-wide: 99rem;
      --color-spare: #456 }
    @theme inline { --color-accent: var(--own) }`,
}
const jsonOf = (project) => JSON.parse(fs.readFileSync(project.path('out/report.json'), 'utf8'))

test.each(['webpack', 'rspack'])('the JSON tells each class, its size and its files: %s', async (bundler) => {
  const project = createProject(FILES)
  const { css } = await build(project, { bundler, mode: 'production', options: { report: 'out/report.json' } })
  const {
    stylesheets: [sheet],
    unusedVariables,
    warnings,
  } = jsonOf(project)
  expect(sheet).toMatchObject({ file: 'app.css', bytes: css.trim().length, gzipBytes: gzipSync(css.trim()).length })
  expect(Object.fromEntries(sheet.classes.map(({ name, files }) => [name, files]))).toEqual({
    'p-4': ['index.js', 'parts/card.js'],
    'bg-brand': ['index.js'],
    'wide:flex': ['index.js'],
    'hover:bg-accent': ['parts/card.js'],
    'm-2': ['node_modules/kit/index.js'],
    'z-7': ['app.css'],
  })
  expect(sheet.classes.find(({ name }) => name === 'z-7').bytes).toBe('.z-7{z-index:7}'.length)
  expect(sheet.folders.map(({ name }) => name).sort()).toEqual(['.', 'node_modules/kit', 'parts'])
  expect(sheet.variants.map(({ name }) => name).sort()).toEqual(['', 'hover', 'wide'])
  expect(unusedVariables).toEqual([{ name: '--color-spare', file: 'app.css', line: 3 }])
  expect(warnings).toMatchObject([{ id: 'misspelt-class', file: 'parts/card.js', line: 2 }])
})

test('it is no source of classes, and causes no rebuild', async () => {
  const project = createProject({ 'index.js': entry('mt-1'), 'app.css': `${h.ROOT_CSS}@source "./";` })
  const watcher = await h.watch(h.configFor(project, { options: { report: 'report.html' } }))
  const results = await watcher.after(() => project.write({ 'index.js': entry('mt-2') }))
  expect(results.map(({ css }) => h.classesIn(css))).toEqual([['mt-2']])
  expect(fs.readFileSync(project.path('report.html'), 'utf8')).toContain('mt-2')
})

test('the command writes it too', () => {
  const project = createProject({ 'a.html': '"mt-1"' })
  for (const name of ['mt-1', 'mt-2']) {
    project.write({ 'a.html': `"${name}"` })
    spawnSync(
      process.execPath,
      [require.resolve('../../dist/cli.js'), '-i', 'app.css', '--report', 'out/report.json'],
      { cwd: project.dir },
    )
    expect(jsonOf(project).stylesheets[0].classes).toMatchObject([{ name, files: ['a.html'] }])
  }
})

describeInBrowser('the page', () => {
  test('fetches nothing, works by keyboard, keeps names as text, and shows few of 10,000 classes at once', async () => {
    const odd = "content-['</script><img/src=x>']"
    const many = Array.from({ length: 10_000 }, (_, index) => `w-[${index}px]`).join(' ')
    const project = createProject({
      ...FILES,
      'parts/card.js': `import './<b>.js'\n${uses(many)}`,
      'parts/<b>.js': uses(odd),
    })
    await build(project, { options: { report: 'report.html' } })
    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const events = []
    page.on('request', (request) => events.push(request.url())).on('pageerror', (error) => events.push(error))
    const url = pathToFileURL(project.path('report.html')).href
    await page.goto(url)
    expect(await page.locator('details').count()).toBe(12)
    expect(await page.locator('#folders li').first().innerText()).toMatch(/^parts\s+10,001 classes/)

    for (const key of ['Tab', 'Tab']) await page.keyboard.press(key)
    await page.keyboard.type('w-[999')
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
    expect(await page.locator('details[open] div').innerText()).toMatch(/width: 999\dpx[^]*parts\/card\.js/)

    await page.fill('#search', 'content-')
    expect(await page.locator('#classes').innerText()).toMatch(/<\/script><img\/src=x>[^]*parts\/<b>\.js/)
    expect([await page.locator('img, b').count(), events]).toEqual([0, [url]])

    const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
    const light = await ground()
    await page.emulateMedia({ colorScheme: 'dark' })
    expect(await ground()).not.toBe(light)
  })
})
