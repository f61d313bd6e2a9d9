import { compareClasses } from './same-classes.mjs'

export function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/**
 * Runs a scenario for each contender in turn, and gives the median of each figure, by contender. A run gives
 * `{ figures, css }`, where a figure is one sample or a list of them. The release runs as weftcss, in its own workspace.
 */
export async function measure(scenario, workspaces, options) {
  const contenders = ['release', ...scenario.contenders].filter((name) => options.only.includes(name))
  const run = await scenario.prepare(options)
  const samples = Object.fromEntries(contenders.map((name) => [name, {}]))
  const css = {}

  for (let round = 0; round < Number(options.runs ?? scenario.runs); round++) {
    // Nobody is always first.
    for (const name of round % 2 === 0 ? contenders : contenders.toReversed()) {
      const result = await (name === 'release' ? run('weftcss', workspaces.release()) : run(name, workspaces.current()))
      css[name] = result.css
      const figures = Object.entries(result.figures).map(([figure, value]) => [figure, [value].flat()])
      for (const [figure, values] of figures) (samples[name][figure] ??= []).push(...values)
      const progress = figures.map(([figure, values]) => `${figure} ${median(values).toFixed(1)}`)
      console.error(`${scenario.name}, ${name}: ${progress.join(', ')}`)
    }
  }

  const mediansOf = (figures) => Object.fromEntries(Object.entries(figures).map(([name, all]) => [name, median(all)]))
  return {
    ...Object.fromEntries(contenders.map((name) => [name, mediansOf(samples[name])])),
    classes: css.weftcss === undefined || css.tailwind === undefined ? [] : compareClasses(css.weftcss, css.tailwind),
  }
}
