import path from 'node:path'
import { positionAt } from '../../core/diagnostics/span'
import { decodeText } from '../../core/text'
import { isStylesheet } from '../disk/file-kinds'
import { readFile } from '../disk/files'
import { relativePath } from '../disk/paths'
import type { Project } from '../project'
import type { Report } from './data'
import type { Built } from './stylesheet'

/** Enough of a value to know it in a class's CSS, where a shadow's colour, for one, is rewritten. */
const VALUE_START = 8

/** The project's own `@theme` variables that one stylesheet defines, and whether it uses each. */
export function themeVariablesOf(
  project: Project,
  built: Built,
): (Report['unusedVariables'][number] & { isUsed: boolean })[] {
  const { sheet, candidates } = built
  const { theme } = sheet.design
  const scans = [...built.scans]
  const files = new Set([built.file, ...sheet.dependencies, ...scans.map(({ file }) => file)].filter(isStylesheet))
  const written = [...files].map((file) => decodeText(readFile(project.fs, file) ?? '')).join('\n')
  const mentioned = new Set([
    ...candidates,
    ...(sheet.render(candidates).css.match(/(?<=var\()--[^\s,)]+/g) ?? []),
    ...(written.match(/(?<=(?:theme|value|modifier)\(\s*)--[\w-]+/g) ?? []),
  ])
  const applied = (written.match(/(?<=@apply\s)[^;}]*/g) ?? []).flatMap((list) => list.split(/\s+/))
  const underVariants = (written.match(/(?<=@(?:variant|screen)\s+)[^\s{]+/g) ?? []).map((name) => `${name}:flex`)
  const classes = [...candidates, ...sheet.inlined, ...applied, ...underVariants]

  // A breakpoint, a shadow and any `inline` variable leave their value in the CSS, and not their name.
  const isInlined = (key: string, value: string): boolean => {
    const name = key.slice(key.lastIndexOf('-') + 1)
    return classes.some((each) => each.includes(name) && sheet.cssOf(each).includes(value.slice(0, VALUE_START)))
  }
  return [...theme.entries].flatMap(([key, { value, span, options }]) => {
    const file = (!options.default && span?.source.file) || ''
    if (!path.isAbsolute(file) || !project.filter.isOwn(file) || key.includes('--', 2) || key.startsWith('--default-'))
      return []
    const name = theme.variableName(key)
    const isUsed = mentioned.has(name) || isInlined(key, value)
    return { name, file: relativePath(project.root, file), line: positionAt(span!.source, span!.start).line, isUsed }
  })
}
