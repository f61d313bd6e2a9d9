import { memfs } from 'memfs'
import { expect, test } from 'vitest'
import { Snapshot } from '../../project/disk/snapshot'

function readSite() {
  const { fs } = memfs({ '/site/a.html': 'one', '/site/views/b.html': 'two', '/site/other.txt': '' })
  const snapshot = new Snapshot(fs as any)
  snapshot.read('/site/a.html')
  snapshot.read('/site/.gitignore')
  snapshot.list('/site/views')
  snapshot.kindOf('/site/other.txt')
  return { fs, snapshot }
}

test.each([
  ['an edit', (fs) => fs.writeFileSync('/site/a.html', 'three'), '/site/a.html'],
  ['a missing file that appears', (fs) => fs.writeFileSync('/site/.gitignore', ''), '/site/.gitignore'],
  ['a new entry', (fs) => fs.mkdirSync('/site/views/new'), '/site/views'],
  ['a deleted folder', (fs) => fs.rmSync('/site/views', { recursive: true }), '/site/views'],
  [
    'a file that becomes a folder',
    (fs) => (fs.rmSync('/site/other.txt'), fs.mkdirSync('/site/other.txt')),
    '/site/other.txt',
  ],
  ['an edit of a file that was only listed', (fs) => fs.writeFileSync('/site/views/b.html', ''), undefined],
  [
    'an entry that came and went',
    (fs) => (fs.writeFileSync('/site/views/~', ''), fs.rmSync('/site/views/~')),
    undefined,
  ],
])('%s', (_, edit, changed) => {
  const { fs, snapshot } = readSite()
  expect(snapshot.isCurrent()).toBe(true)
  edit(fs)
  expect(snapshot.firstChange()).toBe(changed)
})

test('two saves within one tick of the clock differ by their content', () => {
  let text = 'one'
  const stats = { mtimeMs: Math.floor(Date.now() / 1000) * 1000, size: 3 }
  const snapshot = new Snapshot({ statSync: () => stats, readFileSync: () => Buffer.from(text) } as any)
  snapshot.read('a.html')
  expect(snapshot.isCurrent()).toBe(true)
  text = 'two'
  expect(snapshot.isCurrent()).toBe(false)
})

test('a file that is there but cannot be read is told from a missing one', () => {
  const failing = (file) => {
    throw Object.assign(new Error(file), { code: file })
  }
  const snapshot = new Snapshot({ statSync: failing, readFileSync: failing } as any)
  expect([snapshot.read('EACCES'), snapshot.read('ENOENT')]).toEqual([undefined, undefined])
  expect([...snapshot.unreadable.keys()]).toEqual(['EACCES'])
})
