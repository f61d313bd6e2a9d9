import { compileAlways } from '../../../core/compile'
import { checkClassLists } from '../../../core/lint/check'
import { classesInStylesheet } from '../../../core/lint/defined'
import { findClassLists } from '../../../core/lint/find'
import { extractCandidates } from '../../../core/scan/extract'

const noFiles = () => Promise.reject(new Error('These stylesheets import no files.'))
const host = { loadStylesheet: noFiles, loadModule: noFiles }

export const rootOf = (css = '@import "tailwindcss";') => compileAlways(css, { host, base: '/' })

/** The warnings for `sources`, a map from file names to their content. `otherCss` is the build's other CSS. */
export function lint(sources, roots, { otherCss = '', ignore = [] } = {}) {
  const files = Object.entries(sources).flatMap(([file, content]) => {
    const usage = findClassLists(content, file.split('.').at(-1))
    return usage ? [{ file, usage }] : []
  })
  const definedElsewhere = () => classesInStylesheet(otherCss)
  const wordsOfFiles = () =>
    Object.entries(sources).map(([file, content]) => ({
      candidates: extractCandidates(content, { extension: file }),
      usage: files.find((each) => each.file === file)?.usage,
      isOwn: !file.startsWith('node_modules'),
    }))
  return checkClassLists({ files, roots, wordsOfFiles, readSource: (file) => sources[file], definedElsewhere, ignore })
}
