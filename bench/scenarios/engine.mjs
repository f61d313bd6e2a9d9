import { classPool, corpusFiles, ROOT_CSS, smallLibraryFiles } from '../inputs.mjs'

function scenario({ name, input, runs, jobOf }) {
  return {
    name,
    input,
    contenders: ['weftcss', 'tailwind'],
    runs,
    async prepare() {
      const job = { css: ROOT_CSS, scale: 1, moreClasses: '', ...(await jobOf()) }
      return (contender, workspace) =>
        workspace.runWorker('engine.cjs', workspace.writeApp(`${name}-${contender}`, {}), { contender, ...job })
    },
  }
}

/** The engines alone, on the libraries. At a larger scale they are read that many times, with further classes. */
export function engine(scale) {
  return scenario({
    name: scale === 1 ? 'engine' : `engine-x${scale}`,
    input: scale === 1 ? 'six published libraries' : `the libraries, and their classes, ${scale} times`,
    runs: scale === 1 ? 9 : 3,
    async jobOf() {
      const pool = scale === 1 ? [] : await classPool(scale)
      return { files: corpusFiles(), scale, moreClasses: pool.slice(pool.length / scale).join(' ') }
    },
  })
}

/** The size of a usual project, where loading and warming up are most of the time. */
export function smallEngine() {
  const jobOf = () => ({ files: smallLibraryFiles() })
  return scenario({ name: 'engine-small', input: 'the ES modules of `@heroui/theme`', runs: 9, jobOf })
}
