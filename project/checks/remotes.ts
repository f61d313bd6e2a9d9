import path from 'node:path'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { type Diagnostic, warning } from '../../core/diagnostics/diagnostic'
import { matchesAny } from '../../core/lint/check'
import { looksLikeUtility } from '../../core/lint/no-root'
import { decodeText } from '../../core/text'
import { isStylesheet } from '../disk/file-kinds'
import { readFile } from '../disk/files'
import { relativePath } from '../disk/paths'
import { patternsOf } from '../options'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'

/** A module that another build can load on its own, with all that it leads to. */
export interface Remote {
  file: string
  /** Of its stylesheets too. */
  scans: readonly Scan[]
  loadsRoot: boolean
}

/** Warns of each remote whose classes have CSS only in a root that its host never loads. */
export function checkRemotes(
  project: Project,
  remotes: readonly Remote[],
  roots: readonly { file: string; sheet: CompiledStylesheet }[],
): Diagnostic[] {
  // A root that is exposed by itself is there for the host to load.
  if (remotes.some(({ file, loadsRoot }) => loadsRoot && isStylesheet(file))) return []
  const ignored = patternsOf(project.options.ignoreNames)
  const isClass = (name: string): boolean =>
    roots.length > 0 ? !name.startsWith('--') && roots.some(({ sheet }) => sheet.affects(name)) : looksLikeUtility(name)

  return remotes.flatMap((remote) => {
    if (remote.loadsRoot) return []
    const defined = new Set(remote.scans.flatMap(({ classes }) => classes ?? []))
    const isLost = (name: string): boolean => !defined.has(name) && !matchesAny(ignored, name) && isClass(name)
    for (const { file, usage = [], candidates } of remote.scans) {
      if (isStylesheet(file) || !project.filter.isOwn(file)) continue
      // Outside a class list, `hidden` and `inline-block` are as likely values of a style.
      const name =
        usage.find(isLost) ?? candidates.find((word) => word !== 'flex' && looksLikeUtility(word) && isLost(word))
      if (name) return describe(project, remote, file, name, roots[0]?.file)
    }
    return []
  })
}

function describe(project: Project, remote: Remote, file: string, name: string, root?: string): Diagnostic {
  const text = decodeText(readFile(project.fs, file) ?? '')
  const start = Math.max(0, text.indexOf(name))
  const exposed = relativePath(project.root, remote.file)
  const request = root && relativePath(path.dirname(remote.file), root).replace(/^(?!\.\.\/)/, './')
  const message =
    `Module Federation exposes ${exposed}, which loads no root stylesheet, so in a host \`${name}\` and its other classes may have no CSS. ` +
    `Import ${root ? 'the root' : 'a stylesheet with `@import "tailwindcss";`'} there. With \`@isolate\` in it, the host keeps its own styles.`
  return warning('unstyled-remote', message, {
    at: { source: { file, text }, start, end: start + name.length },
    notes: request ? ['', `  import '${request}'`] : undefined,
  })
}
