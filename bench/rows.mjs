// A scenario is what one process does. A row is one figure that it gives.
import { engine, smallEngine } from './scenarios/engine.mjs'
import { nextBuild, nextEdit, nextOwnTime } from './scenarios/next.mjs'
import { command, postcss } from './scenarios/tools.mjs'
import { cssModules, longWatch, watch, watchWithTargets } from './scenarios/webpack.mjs'

function engineRows(scale) {
  const scenario = engine(scale)
  return [
    { name: 'extract', work: 'extract candidates, first pass', scenario, figure: 'extract' },
    { name: 'cold', work: 'load, extract, compile, build', scenario, figure: 'cold' },
    { name: 'rebuild', work: '`build` again with one more class', scenario, figure: 'rebuild' },
    { name: 'memory', work: 'peak memory, cold', scenario, figure: 'memory', unit: 'MB' },
  ]
}

function webpackRows(scale) {
  const scenario = watch(scale)
  return [
    { name: 'watch', work: 'webpack watch, an edit that adds a class', scenario, figure: 'newClass' },
    { name: 'watch-same', work: 'an edit that changes no class', scenario, figure: 'sameClasses' },
    {
      name: 'watch-css',
      work: 'stylesheets that it rebuilds',
      scenario,
      figure: 'rebuilt',
      unit: '',
      hasRatios: false,
    },
    { name: 'css-modules', work: 'webpack, 200 CSS Modules', scenario: cssModules(scale), figure: 'build' },
  ]
}

const nextRows = ['turbopack', 'webpack'].flatMap((bundler) => {
  const [scenario, own, edit] = [nextBuild(bundler), nextOwnTime(bundler), nextEdit(bundler)]
  return [
    { name: 'next-build', work: '`next build`', scenario, figure: 'build', unit: 's' },
    { name: 'next-again', work: 'again after an edit, with its cache', scenario, figure: 'again', unit: 's' },
    { name: 'next-own', work: "weftcss's own time in a build", scenario: own, figure: 'own', unit: 's' },
    { name: 'next-edit', work: '`next dev`, from an edit to its style', scenario: edit, figure: 'edit' },
  ].map((row) => ({ ...row, name: `${row.name}-${bundler}` }))
})

const [inPostcss, inCommand] = [postcss(), command()]
const toolRows = [
  { name: 'watch-targets', work: '`watch`, with `targets`', scenario: watchWithTargets(), figure: 'newClass' },
  { name: 'postcss', work: 'the PostCSS plugin, a first build', scenario: inPostcss, figure: 'cold' },
  { name: 'postcss-edit', work: 'an edit that adds a class', scenario: inPostcss, figure: 'edit' },
  { name: 'command', work: 'the command, a first build', scenario: inCommand, figure: 'cold' },
  { name: 'command-edit', work: 'an edit under `--watch`', scenario: inCommand, figure: 'edit' },
]

const smallRow = { name: 'cold-small', work: '`cold` on 125 files', scenario: smallEngine(), figure: 'cold' }

const leakRow = {
  name: 'leak',
  work: 'heap growth from edit 100 to edit 500',
  scenario: longWatch(),
  figure: 'growth',
  unit: 'MB',
  // Growth can be close to zero, where a ratio says nothing.
  hasRatios: false,
}

const [engineGroup, webpackGroup] = [[...engineRows(1), smallRow], webpackRows(1)]
const ordinary = [...engineGroup, ...webpackGroup]
const tenfold = [...engineRows(10), ...webpackRows(10)].map((row) => {
  return { ...row, name: `${row.name}-x10`, work: `\`${row.name}\` at ten times the size` }
})

export const ROWS = [...ordinary, ...toolRows, ...nextRows, ...tenfold, leakRow]

const namesOf = (rows) => rows.map((row) => row.name)
export const GROUPS = {
  main: namesOf([...ordinary, ...toolRows, ...nextRows]),
  tools: namesOf(toolRows),
  engine: namesOf(engineGroup),
  webpack: namesOf(webpackGroup),
  next: namesOf(nextRows),
  scale: namesOf([...ordinary, ...tenfold]),
  all: namesOf(ROWS),
}
