// The real language server, as an editor drives it.
import fs from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startServer } from '../support/language-server.mjs'
import { languageServer } from '../support/tailwind-tools.mjs'
import { createWithTools, onBoth, PROJECTS } from './linked'

const PATIENT = { timeout: 90_000, interval: 100 }
const labelsOf = (items) => items.map(({ label }) => label)

async function editorOf(project) {
  const editor = await startServer(languageServer(), project.dir)
  onTestFinished(editor.stop)
  return editor
}

const PAGE = `<p class="bg-brand md:hover:text-red-500/50 shadow-lg space-x-2 -mt-[3px] animate-spin prose-a:underline">
<p class="p-1 p-2 flex grid text-sm text-black">
<p class="bg-brand/"><p class="hover:"><p class="">`

test.each([4, 3])('the language server answers as it does with Tailwind %i', async (major) => {
  const files = { ...PROJECTS[major], 'src/a.html': PAGE, 'src/b.css': '.a { color: theme(colors.nope) }' }
  const [ours, theirs] = await onBoth(major, files, async (project) => {
    const editor = await editorOf(project)
    const page = editor.open('src/a.html', 'html')
    const items = await page.completeAfter('hover:"><p class="')
    await vi.waitFor(() => expect(page.diagnostics()).toBeDefined(), PATIENT)
    return {
      log: editor.log.join('\n'),
      offered: new Map(items.map(({ label, kind, documentation }) => [label, `${kind} ${documentation}`])),
      same: {
        modifiers: labelsOf(await page.completeAfter('"bg-brand/')),
        hovers: (await Promise.all(PAGE.split('"')[1].split(' ').map(page.hover))).map((css) =>
          css?.replaceAll(', ', ','),
        ),
        colors: await page.colors(),
        // The stand-in has no `canonicalizeCandidates`.
        diagnostics: page.diagnostics().filter((message) => !message.includes('can be written as')),
      },
    }
  })
  expect(ours.log).toMatch(/Loaded tailwindcss v[\d.]+: .*\.weftcss/)
  expect(ours.log).not.toMatch(/bundled|Error|Unable|"config":"[^"]*\.weftcss/)
  expect(ours.same).toEqual(theirs.same)
  expect(ours.same.hovers).not.toContain(undefined)
  expect([ours.same.modifiers.length, ours.same.diagnostics.length]).toEqual([21, 4])

  // Tailwind 4 also offers variants that give nothing, such as `not-not:`.
  const isDead = (label) =>
    /^(?:not|group|peer|in|has)-(?:not|group|peer|in|has|aria|data|supports|nth.*|@?m..|@):$/.test(label)
  const differing = [...theirs.offered].filter(([label, shown]) => ours.offered.get(label) !== shown && !isDead(label))
  expect(differing).toEqual([])
  expect(ours.offered.size).toBeGreaterThan(10_000)
})

test('it knows our additions and own classes, in spite of a bad `@apply`, and in a CSS Module too', async () => {
  const project = createWithTools('stand-in', 4, {
    'src/app.css': `@import "weftcss";\n@plugin "./plugin.js";\n@theme { --color-brand: #336699; }
      @utility ink-* { color: *; }\n.btn { @apply p-4 bg-brand; }\n.big { @apply btn; }\n.bad { @apply itmes-center; }`,
    'src/plugin.js': `module.exports = ({ addUtilities }) => addUtilities(require('./rules.js'))`,
    'src/rules.js': `module.exports = { '.first-one': { top: '0' } }`,
    'src/a.html': '<p class="ink-brand big"><p class="">',
    'src/card/card.module.css': '.card { @apply bg-brand; }',
  })
  const editor = await editorOf(project)
  const page = editor.open('src/a.html', 'html')
  const offered = async () => labelsOf(await page.completeAfter('"><p class="'))
  expect(await offered()).toEqual(expect.arrayContaining(['flex', 'ink-brand', 'btn', 'bad', 'first-one']))
  expect(editor.log.join()).not.toContain('Unable to resolve')
  expect(await page.hover('big')).toContain('background-color: var(--color-brand)')
  expect(await page.colors()).toEqual({ 'ink-brand': { red: 0.2, green: 0.4, blue: 0.6, alpha: 1 } })

  const module = editor.open('src/card/card.module.css', 'css')
  await vi.waitFor(async () => expect(labelsOf(await module.completeAfter('@apply '))).toContain('bg-brand'), PATIENT)
  expect(await module.hover('bg-brand')).toContain('#336699')

  project.write({ 'src/rules.js': `module.exports = { '.second-one': { top: '0' } }` })
  editor.saved('src/rules.js')
  await vi.waitFor(async () => expect(await offered()).toContain('second-one'), PATIENT)

  fs.appendFileSync(`${project.dir}/src/app.css`, '\n@utility Bad { top: 0 }')
  editor.saved('src/app.css')
  await vi.waitFor(() => expect(editor.log.join()).toMatch(/weftcss: [^]*`@utility Bad` has no valid name/), PATIENT)
})

test("it knows the classes of a version 3 project's stylesheet", async () => {
  const project = createWithTools('stand-in', 3, {
    ...PROJECTS[3],
    'src/app.css': `@import './parts.css';\n${PROJECTS[3]['src/app.css']}.plain { top: 0 } .bad { @apply nope }`,
    'src/parts.css': '@layer components { .btn { @apply bg-brand } }',
    'src/a.html': '<p class="hover:btn"><p class="">',
  })
  const page = (await editorOf(project)).open('src/a.html', 'html')
  expect(labelsOf(await page.completeAfter('"><p class="'))).toEqual(expect.arrayContaining(['btn', 'plain', 'bad']))
  expect(await page.hover('hover:btn')).toMatch(/btn:hover \{[^}]*51 102 153/)
})
