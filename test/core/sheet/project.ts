import path from 'node:path'
import { compile } from '../../../entries'
import { flatten } from '../../support/flatten'

export const THEME = '@import "tailwindcss/theme" theme(reference); @tailwind utilities;\n'

/** Compiles `/app/main.css` among files that exist in memory alone. */
export function compileFiles(css, files = {}) {
  return compile(css, {
    from: '/app/main.css',
    base: '/app',
    async loadStylesheet(id, base) {
      const file = path.posix.join(base, id)
      const content = files[path.posix.relative('/app', file)]
      if (content === undefined) throw new Error(`Cannot find ${id}`)
      return { path: file, base: path.posix.dirname(file), content }
    },
  })
}

/** The output as `conditions | selector | declaration` lines, with no bar before a selector that has no condition. */
export async function linesOf(css, classes = '', files = {}) {
  const output = (await compileFiles(css, files)).build(classes.split(' '))
  return flatten(output).map((line) => line.replace(/^ \| /, ''))
}

export async function errorOf(css, files = {}) {
  const thrown = await compileFiles(css, files).then(
    () => new Error('The stylesheet compiled.'),
    (reason) => reason,
  )
  if (!thrown.diagnostic) throw thrown
  return thrown
}
