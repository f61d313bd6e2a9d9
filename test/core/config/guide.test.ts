import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { extractCandidates } from '../../../entries'
import { ROOT } from '../../support/engines'
import { createProject, toLines } from './support'

const guide = fs.readFileSync(path.join(ROOT, 'docs/plugins.md'), 'utf8')

/** An example is a section with scripts that start with their names, a stylesheet, a page and the output. */
const examples = guide
  .split(/^#+ /m)
  .map((section) => [section.split('\n')[0], [...section.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, code]) => code)])
  .filter(([, blocks]) => blocks.length > 0)

test('the guide has examples', () => expect(examples.length).toBeGreaterThan(4))

test.each(examples)('%s', async (_title, blocks) => {
  const [css, html, output] = blocks.slice(-3)
  const files = Object.fromEntries(blocks.slice(0, -3).map((code) => [/^\/\/ (.+)/.exec(code)[1], code]))
  const sheet = await createProject(files).compile(css)
  const withoutClasses = new Set(toLines(sheet.build([])))
  const lines = toLines(sheet.build(extractCandidates(html, { extension: 'html' })))
  expect(lines.filter((line) => !withoutClasses.has(line))).toEqual(toLines(output))
})
