import fs from 'node:fs'
import path from 'node:path'
import { Scanner } from '@tailwindcss/oxide'
import { expect, test } from 'vitest'
import { extractCandidates } from '../../../core/scan/extract'
import { LIBRARIES, libraryCandidates, libraryFiles } from '../../support/libraries.mjs'
import { loadClassJudge } from '../../support/valid-classes.mjs'

const isValid = await loadClassJudge()

test.each(LIBRARIES)(
  "finds each class that Tailwind's scanner finds in %s, and at most 3 in 100 more",
  async (name) => {
    const extract = (file) => extractCandidates(fs.readFileSync(file), { extension: path.extname(file) })
    const ours = new Set(libraryFiles([name]).flatMap(extract))
    const theirs = (await libraryCandidates([name])).filter(isValid)
    expect(theirs.length).toBeGreaterThan(400)
    expect(theirs.filter((candidate) => !ours.has(candidate))).toEqual([])
    expect([...ours].filter(isValid).length).toBeLessThanOrEqual(theirs.length * 1.03)
  },
)

const EXTENSIONS = 'js html vue svelte md mdx pug haml slim rb erb php twig cshtml ex heex rs py astro'.split(' ')
const PUNCTUATION = [...' \t"\'`()[]{}<>.,;:=#$%&|\\?+~^']

test.each(EXTENSIONS)("accepts each pair of neighbours that Tailwind's scanner accepts in %s", (extension) => {
  const classes = []
  const lines = []
  for (const before of PUNCTUATION) {
    for (const after of PUNCTUATION) {
      for (const shape of ['p-#', 'w-[#px]', 'md:m-#.5']) {
        // Tailwind takes whatever ends in a colon. These are keys in no language.
        if (after === ':' && (shape.includes('[') || ':%'.includes(before))) continue
        classes.push(shape.replace('#', String(classes.length)))
        lines.push(`div ${before}${classes.at(-1)}${after} x`)
      }
    }
  }
  const theirs = new Set(new Scanner({}).scanFiles(lines.map((content) => ({ content, extension }))))
  const expected = lines.map((line, index) => [line, classes[index]]).filter(([, name]) => theirs.has(name))
  expect(expected.length).toBeGreaterThan(20)
  const missed = expected.filter(([line, name]) => !extractCandidates(line, { extension }).includes(name))
  expect(missed.map(([line]) => line).join(' | ')).toBe('')
})
