// Slow: it reads megabytes of odd input.
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { extractCandidates } from '../../../core/scan/extract'
import { bestBuild, BUILDS, instantiate } from '../../../core/scan/instance'
import { Scanner } from '../../../core/scan/scanner'
import { syntaxOf } from '../../../core/scan/syntaxes'

const WINDOW_SIZE = instantiate(bestBuild, { onTableFull() {}, onDecoded() {} }).windowSize

const extensions = fc.constantFrom('js', 'html', 'svelte', 'md', 'php', 'pug')
const fragments = [
  ...'[](){}"\'`\\-:/.,!@$&=;\n\0é1a',
  '--',
  'w-[',
  'class=',
  'cn({',
  '&amp;',
  '\\u00',
  '\\u{',
  '${',
  '@@',
]
const noise = fc.array(fc.constantFrom(...fragments), { maxLength: 40, size: 'max' }).map((parts) => parts.join(''))
const classes = fc.constantFrom('flex', 'p-1.5', 'md:w-[1px]', "[&_[a='b']]:content-['x']", 'w-(--x)/50')

test('finds a class between spaces whatever stands around it', () => {
  const property = fc.property(noise, classes, noise, extensions, (before, name, after, extension) => {
    const candidates = extractCandidates(`${before} ${name} ${after}`, { extension })
    expect(candidates).toContain(name)
    expect(new Set(candidates).size).toBe(candidates.length)
    expect(candidates.filter((candidate) => /^$|[ \t\r\n]/.test(candidate))).toEqual([])
  })
  fc.assert(property, { seed: 1, numRuns: 5000 })
})

test('takes any bytes, and gives the same for them whatever it read before', () => {
  const property = fc.property(fc.uint8Array({ size: 'medium' }), noise, extensions, (bytes, other, extension) => {
    const first = extractCandidates(bytes, { extension })
    extractCandidates(other.repeat(9), { extension })
    expect(extractCandidates(bytes, { extension })).toEqual(first)
  })
  fc.assert(property, { seed: 2, numRuns: 2000 })
})

test.each(['scalar', 'translated'])('the %s build gives what the SIMD build gives', (name) => {
  const [plain, vector] = [BUILDS[name], BUILDS.simd].map((build) => new Scanner(build))
  const bytes = fc.uint8Array({ maxLength: 8 })
  const sources = fc.array(fc.oneof(noise, classes, fc.constant(' '), bytes), { maxLength: 30, size: 'max' })
  const property = fc.property(sources, extensions, (parts, extension) => {
    const source = Buffer.concat(parts.map((part) => Buffer.from(part)))
    const syntax = syntaxOf(extension, source)
    expect(plain.candidatesIn(source, syntax)).toEqual(vector.candidatesIn(source, syntax))
  })
  fc.assert(property, { seed: 3, numRuns: 1000 })
})

test('takes the scalar build only where the engine refuses SIMD', () => {
  const [simd, scalar] = [vi.spyOn(BUILDS, 'simd'), vi.spyOn(BUILDS, 'scalar')]
  onTestFinished(() => void vi.restoreAllMocks())
  new Scanner(bestBuild)
  expect([simd.mock.calls.length, scalar.mock.calls.length]).toEqual([1, 0])
  vi.spyOn(WebAssembly, 'validate').mockReturnValue(false)
  new Scanner(bestBuild)
  expect([simd.mock.calls.length, scalar.mock.calls.length]).toEqual([1, 1])
})

test('finds a class wherever it stands in a chunk or a block', () => {
  const source = String.raw`"a\nflex [top:0] x\tp-1.5 --gap content-['\ud83d\ude00']"`
  const expected = extractCandidates(source, { extension: 'js' }).sort()
  expect(expected).toEqual(expect.arrayContaining(['flex', '[top:0]', 'p-1.5', '--gap', "content-['😀']"]))
  for (let shift = 0; shift < 2200; shift++)
    expect(extractCandidates(' '.repeat(shift) + source, { extension: 'js' }).sort()).toEqual(expected)
})

// With quadratic time, any of these would run for many minutes.
test.each([
  'a-[b-(',
  '[',
  '"[a',
  "a-['",
  'a-[1]1.1-',
  '1.',
  'cn({',
  ' class=',
  '\\',
  '-\\u',
  '\\\n',
  '&amp;',
  '--',
  '[a]:',
  '.[',
  '%]',
  ' class="(',
  ' class=":*@:*@',
  '@(',
  ' a\\x',
  'é\\x',
])('reads a long run of %j', (piece) => {
  for (const extension of ['js', 'pug']) {
    expect(extractCandidates(`"${piece.repeat(2e5 / piece.length)} mt-7"`, { extension })).toContain('mt-7')
  }
})

test('finds whole tokens, and no halves, where a large file is cut', () => {
  const names = Array.from({ length: WINDOW_SIZE / 16 }, (_, index) => [
    `md:p-${index}.5`,
    `w-[${index}px]`,
    `--v${index}x`,
  ]).flat()
  for (let shift = 0; shift < 35; shift += 5) {
    const found = new Set(extractCandidates(' '.repeat(shift) + names.join('"'), { extension: 'js' }))
    expect(names.filter((name) => !found.has(name))).toEqual([])
    expect(found.size).toBe(names.length)
  }
})

test('stays right when its table of tokens fills up in the middle of a file', () => {
  const names = Array.from({ length: 400_000 }, (_, index) => `m-${index}`)
  const found = extractCandidates(`flex ${names.join(' ')} flex`)
  expect(found.length).toBe(names.length + 1)
  expect(new Set([...found, ...names]).size).toBe(found.length)
})

test('reads to the end of a string that has fewer characters than the window has bytes, but more bytes', () => {
  for (let length = WINDOW_SIZE / 2 - 8; length < WINDOW_SIZE / 2 + 16; length++)
    expect(extractCandidates(`${'é'.repeat(length)} mt-77`)).toEqual(['mt-77'])
})

test('keeps a bounded number of names, however many it has met', () => {
  const scanner = new Scanner(bestBuild)
  for (let edit = 0; edit < 60; edit++) {
    const names = Array.from({ length: 10_000 }, (_, index) => `m-${edit}-${index}`)
    expect(scanner.candidatesIn(`flex ${names.join(' ')}`, syntaxOf('js', '')).join()).toBe(['flex', ...names].join())
    expect(scanner['names'].length).toBeLessThan(150_000)
  }
})
