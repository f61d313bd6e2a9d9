import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { LIMITS } from '../../../core/limits'

const ROOT = path.resolve(__dirname, '../../..')
const SOURCE_FOLDERS = JSON.parse(fs.readFileSync(path.join(ROOT, 'tsconfig.json'), 'utf8')).include
const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8')
const filesIn = (folder) =>
  fs.readdirSync(path.join(ROOT, folder), { recursive: true }).map((file) => `${folder}/${file}`)
const captured = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1])
const [diagnostics, limits] = read('docs/diagnostics.md').split('\n## Limits')

test('the docs list each diagnostic, and no other', () => {
  const sources = SOURCE_FOLDERS.flatMap(filesIn).filter((file) => file.endsWith('.ts'))
  const ids = sources.flatMap((file) => captured(read(file), /(?<![\w.])(?:error|warning)\(\s*'([a-z-]+)'/g))
  expect(captured(diagnostics, /^\| `([a-z-]+)`/gm).sort()).toEqual([...new Set(ids)].sort())
})

test('the docs list each limit', () => {
  const values = Object.values(LIMITS).map((value) => value.toLocaleString('en-US'))
  expect(captured(limits, /\| ([\d,]+) +\|/g)).toEqual(values)
})

test('each link between the docs leads to a file and a heading', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-')
  const broken = [
    'README.md',
    'CHANGELOG.md',
    'CONTRIBUTING.md',
    ...filesIn('docs').filter((file) => file.endsWith('.md')),
  ].flatMap((page) =>
    captured(read(page), /\]\((?!https?:)([^)\s]+)\)(?!`)/g).filter((link) => {
      const [file, anchor] = link.split('#')
      const target = file ? path.join(path.dirname(page), file) : page
      if (!fs.existsSync(path.join(ROOT, target))) return true
      return (
        anchor &&
        !captured(read(target), /^#+ (.*)/gm)
          .map(anchorOf)
          .includes(anchor)
      )
    }),
  )
  expect(broken).toEqual([])
})
