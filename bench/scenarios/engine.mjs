import { classPool, corpusFiles, ROOT_CSS } from '../inputs.mjs'

/** The engines alone, on the libraries. At a larger scale they are read that many times, with further classes. */
export function engine(scale) {
  const name = scale === 1 ? 'engine' : `engine-x${scale}`
  return {
    name,
    input: scale === 1 ? 'six published libraries' : `the libraries, and their classes, ${scale} times`,
    contenders: ['weftcss', 'tailwind'],
    runs: scale === 1 ? 9 : 3,
    async prepare(workspace) {
      const files = corpusFiles()
      const pool = scale === 1 ? [] : await classPool(scale)
      const moreClasses = pool.slice(pool.length / scale).join(' ')
      return (contender) => {
        const folder = workspace.writeApp(`${name}-${contender}`, {})
        return workspace.runWorker('engine.cjs', folder, { contender, css: ROOT_CSS, files, scale, moreClasses })
      }
    },
  }
}
