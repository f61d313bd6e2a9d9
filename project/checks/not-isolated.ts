import path from 'node:path'
import { type CompiledStylesheet, isInContainer } from '../../core/design/stylesheet'
import { type Diagnostic, warning } from '../../core/diagnostics/diagnostic'
import { isCssModule } from '../disk/file-kinds'
import { relativePath } from '../disk/paths'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'

const MOST_NAMED = 10

/**
 * Names the stylesheets that lose to the preflight of an isolated root. A global one of the project's own may be meant
 * for the page around the widget, as may any where another root is not isolated.
 */
export function checkIsolation(
  project: Project,
  roots: readonly { file: string; sheet: CompiledStylesheet }[],
  stylesheets: readonly Scan[],
): Diagnostic[] {
  const root = roots.find(({ sheet }) => isInContainer(sheet))
  if (!root || !roots.every(({ sheet }) => sheet.isolation)) return []
  const isPartOfRoot = (file: string): boolean =>
    roots.some((each) => each.file === file || each.sheet.dependencies.includes(file))
  // Whether Sass or Less follows the root is not known before it is compiled.
  const isForWidget = (file: string): boolean =>
    file.endsWith('.css') && (isCssModule(file) || file.split(path.sep).includes('node_modules'))
  const losing = stylesheets.filter(
    ({ file, classes, isIsolated }) => classes?.length && !isIsolated && isForWidget(file) && !isPartOfRoot(file),
  )
  if (losing.length === 0) return []

  const files = [...new Set(losing.map(({ file }) => relativePath(project.root, file)))].sort()
  const name = relativePath(project.root, root.file)
  const message = `These stylesheets are not isolated with ${name}, so inside \`${root.sheet.isolation!.container}\` they lose to all its rules, preflight too. Give each CSS Module a \`@reference\` to ${name}, and \`@import\` the others there.`
  const more = files.length > MOST_NAMED ? [`  and ${files.length - MOST_NAMED} more`] : []
  const notes = [...files.slice(0, MOST_NAMED).map((file) => `  ${file}`), ...more]
  return [warning('not-isolated', message, { at: root.sheet.isolation!.span, notes })]
}
