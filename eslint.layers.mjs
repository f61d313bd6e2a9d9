// A lint rule: imports point one way. Type imports and lazy ones count too.
import fs from 'node:fs'
import path from 'node:path'

/** A part imports only from the lines above its own. */
const LAYERS = `
  core/once core/text
  core/diagnostics
  core/limits
  core/css
  core/scan core/candidate
  core/design
  core/directives core/config
  core/lint
  core/sheet
  core/modern core/classic
  core/compile
  project/debug
  project/disk project/loader-utils
  project/browsers
  project/context project/options project/hash
  project/modules
  project/stylesheets
  project/sources
  project/project
  project/walk project/output
  project/compare
  project/checks project/report
  project/pipeline
  project/on-disk
  project/compile project/design
  stand-in/folder
  loader postcss
  next-plugin
  cli
  stand-in
  entries`
  .trim()
  .split('\n')
  .map((line) => line.trim().split(' '))

const ROOT = import.meta.dirname
const REQUEST = /(?:\bfrom |\bimport ?\(?)'(\.[^']*)'/g

const partOf = (file) => LAYERS.flat().find((part) => file.startsWith(`${part}/`) || file.startsWith(`${part}.`))
const layerOf = (part) => LAYERS.findIndex((line) => line.includes(part))

function importsIn(file, text) {
  return [...text.matchAll(REQUEST)].flatMap(({ 1: request, index }) => {
    const stem = path.posix.join(path.posix.dirname(file), request)
    const target = [`${stem}.ts`, `${stem}/index.ts`].find((each) => fs.existsSync(path.join(ROOT, each)))
    return target ? { target, index } : []
  })
}

const known = new Map()

function targetsOf(file) {
  if (!known.has(file)) known.set(file, importsIn(file, fs.readFileSync(path.join(ROOT, file), 'utf8')))
  return known.get(file).map(({ target }) => target)
}

function reaches(start, goal, next) {
  const reached = new Set([start])
  for (const each of reached) for (const other of next(each)) reached.add(other)
  return reached.has(goal)
}

/** The files and folders side by side in `parent`, one of which holds `file`. */
const siblingOf = (parent, file) =>
  file.startsWith(`${parent}/`) ? `${parent}/${file.slice(parent.length + 1).split('/')[0]}` : undefined

function siblingsImportedBy(sibling) {
  const files = sibling.endsWith('.ts')
    ? [sibling]
    : fs
        .readdirSync(path.join(ROOT, sibling), { recursive: true })
        .map((name) => `${sibling}/${name.replaceAll(path.sep, '/')}`)
  const targets = files.filter((file) => file.endsWith('.ts')).flatMap(targetsOf)
  return targets.flatMap((target) => siblingOf(path.posix.dirname(sibling), target) ?? [])
}

function faultOf(file, target) {
  const [from, to] = [partOf(file), partOf(target)]
  if (!from) return 'This file is in no layer. Give it a place in eslint.layers.mjs.'
  if (from !== to) return layerOf(to) < layerOf(from) ? undefined : `${from} may not import ${to}.`
  let parent = path.posix.dirname(file)
  while (!siblingOf(parent, target)) parent = path.posix.dirname(parent)
  const [own, other] = [siblingOf(parent, file), siblingOf(parent, target)]
  return reaches(other, own, siblingsImportedBy) ? `${own} and ${other} lie on an import circle.` : undefined
}

export const layers = {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      const file = path.relative(ROOT, filename).replaceAll(path.sep, '/')
      for (const { target, index } of importsIn(file, sourceCode.text)) {
        const message = faultOf(file, target)
        if (message) report({ message, loc: sourceCode.getLocFromIndex(index) })
      }
    },
  }),
}
