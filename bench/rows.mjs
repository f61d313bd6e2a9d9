// A scenario is what one process does. A row is one figure that it gives, with the target for weftcss / Tailwind.
import { engine } from './scenarios/engine.mjs'
import { nextBuild, nextEdit, nextOwnTime } from './scenarios/next.mjs'
import { command, postcss } from './scenarios/tools.mjs'
import { cssModules, longWatch, watch, watchWithTargets } from './scenarios/webpack.mjs'

function engineRows(scale) {
  const scenario = engine(scale)
  return [
    { name: 'extract', work: 'extract candidates, first pass', scenario, figure: 'extract', target: 1.2 },
    { name: 'cold', work: 'load, extract, compile, build', scenario, figure: 'cold', target: 0.5 },
    { name: 'rebuild', work: '`build` again with one more class', scenario, figure: 'rebuild', target: 0.1 },
    { name: 'memory', work: 'peak memory, cold', scenario, figure: 'memory', unit: 'MB', target: 1 },
  ]
}

function webpackRows(scale) {
  const scenario = watch(scale)
  return [
    { name: 'watch', work: 'webpack watch, an edit that adds a class', scenario, figure: 'newClass', target: 0.7 },
    { name: 'watch-same', work: 'an edit that changes no class', scenario, figure: 'sameClasses' },
    { name: 'watch-css', work: 'stylesheets that it rebuilds', scenario, figure: 'rebuilt', unit: '', most: 0 },
    { name: 'css-modules', work: 'webpack, CSS Modules', scenario: cssModules(scale), figure: 'build', target: 0.6 },
  ]
}

const nextRows = ['turbopack', 'webpack'].flatMap((bundler) => {
  const scenario = nextBuild(bundler)
  return [
    { name: `next-build-${bundler}`, work: '`next build`', scenario, figure: 'build', target: 1 },
    { name: `next-again-${bundler}`, work: 'the same after an edit, cache kept', scenario, figure: 'again', target: 1 },
    {
      name: `next-own-${bundler}`,
      work: 'our time in a build',
      scenario: nextOwnTime(bundler),
      figure: 'own',
      most: 350,
    },
    {
      name: `next-edit-${bundler}`,
      work: 'from an edit to its style',
      scenario: nextEdit(bundler),
      figure: 'edit',
      target: 1,
    },
  ]
})

const toolRows = [
  ...[postcss(), command()].flatMap((scenario) => [
    { name: scenario.name, work: 'a first build', scenario, figure: 'cold', target: 1 },
    { name: `${scenario.name}-edit`, work: 'an edit that adds a class', scenario, figure: 'edit', target: 0.5 },
  ]),
  {
    name: 'watch-targets',
    work: '`watch` with `targets`',
    scenario: watchWithTargets(),
    figure: 'newClass',
    target: 1,
  },
]

const leakRow = {
  name: 'leak',
  work: 'heap growth from edit 100 to edit 500',
  scenario: longWatch(),
  figure: 'growth',
  unit: 'MB',
}

const [engineGroup, webpackGroup] = [engineRows(1), webpackRows(1)]
const ordinary = [...engineGroup, ...webpackGroup]
const tenfold = [...engineRows(10), ...webpackRows(10)]
  .map((row, index) => ({ ...row, name: `${row.name}-x10`, target: undefined, tenfoldOf: ordinary[index] }))
  .filter((row) => row.most === undefined)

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
