import path from 'node:path'
import { type Diagnostic, warning } from '../../core/diagnostics/diagnostic'
import { once } from '../../core/once'
import { decodeText } from '../../core/text'
import { readDirectory, readFile } from '../disk/files'
import { extensionOf } from '../disk/paths'
import { parseScript } from '../modules/parse-script'
import type { Project } from '../project'
import { applyLinesIn, type Scan } from '../sources/scan'
import { StringUses } from './string-uses'

/** Their CSS becomes a stylesheet at build time, and so goes through the loader. */
const EXTRACTING = /from\s*["'](?:@linaria\/|linaria|@vanilla-extract\/|astroturf|next-yak|@pigment-css\/)/

const found = new WeakMap<Scan, Diagnostic[]>()

/** Warns of each script whose CSS text has an `@apply`, which no loader of stylesheets sees. */
export function checkScriptApplies(project: Project, scans: readonly Scan[], skipsBabelPresets = false): Diagnostic[] {
  const compilesStyledJsx = once(() => isStyledJsxSetUp(project, skipsBabelPresets))
  return scans.flatMap((scan) => {
    if (!found.has(scan)) found.set(scan, checkScript(project, scan, compilesStyledJsx))
    return found.get(scan)!
  })
}

function checkScript(project: Project, { file, applies }: Scan, compilesStyledJsx: () => boolean): Diagnostic[] {
  const text = decodeText(readFile(project.fs, file) ?? '')
  const tree = EXTRACTING.test(text) ? undefined : parseScript(text, extensionOf(file))
  if (!tree) return []
  const uses = new StringUses(tree, text)
  const lines = applyLinesIn(text).filter(({ line, start }) => {
    const isInComment =
      text.lastIndexOf('/*', start) > text.lastIndexOf('*/', start) && /^[^`]*\*\//.test(text.slice(start))
    return applies!.includes(line) && !line.startsWith('@apply --') && !isInComment && uses.isCssAt(start)
  })
  if (lines.length === 0 || (/<style\s[^>]*\bjsx\b|styled-jsx/.test(text) && compilesStyledJsx())) return []
  const subject = lines.length > 1 ? `This \`@apply\` and ${lines.length - 1} more stand` : 'This `@apply` stands'
  const message =
    `${subject} in a script, where the loader does not see it, so the browser gets it as written and ignores it. ` +
    'Run this CSS through `weftcss/postcss`, as styled-jsx-plugin-postcss can, or move the rule to a stylesheet.'
  return [warning('apply-in-script', message, { at: { source: { file, text }, ...lines[0] } })]
}

/** For a tool that does not show what Babel made of a script. */
function isStyledJsxSetUp({ fs, root }: Project, skipsBabelPresets: boolean): boolean {
  const setUp = skipsBabelPresets ? /styled-jsx\/babel[^]*postcss/ : /styled-jsx[^]*postcss/
  const configs = (names: RegExp): string =>
    readDirectory(fs, root)
      .filter((name) => name === 'package.json' || names.test(name))
      .map((name) =>
        decodeText(readFile(fs, path.join(root, name)) ?? '').replace(/"\w*ependencies":\s*\{[^}]*\}/g, ''),
      )
      .join('\n')
  return (
    setUp.test(configs(/^\.babelrc|^babel\.config\./)) &&
    configs(/^\.postcssrc|^postcss\.config\./).includes('weftcss/postcss')
  )
}
