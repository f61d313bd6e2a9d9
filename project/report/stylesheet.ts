import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { splitClassName } from '../../core/candidate/split'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { compareText } from '../../core/text'
import { relativePath } from '../disk/paths'
import { finishOutput } from '../output/finish'
import type { Project } from '../project'
import type { Scan } from '../sources/scan'
import type { ClassReport, Share, StylesheetReport } from './data'

/** A stylesheet, with what it was built from. */
export interface Built {
  file: string
  cssModule: boolean
  sheet: CompiledStylesheet
  candidates: readonly string[]
  scans: Iterable<Scan>
}

const FOLDER_DEPTH = 3
const INNERMOST_RULE = /(?:\\[^]|[^{}\\])+\{(?:\\[^]|[^{}\\])*\}/g

const bySize = (a: Share | ClassReport, b: Share | ClassReport): number =>
  b.bytes - a.bytes || compareText(a.name, b.name)

export async function describeStylesheet(project: Project, built: Built, mode?: string): Promise<StylesheetReport> {
  const { sheet, cssModule, candidates, scans } = built
  const shown = (file: string): string => (path.isAbsolute(file) ? relativePath(project.root, file) : file)
  const printed = { css: sheet.render(candidates).css, sheet, cssModule }
  const { css } = await finishOutput(printed, project.root, { ...project.options, mode }, async () => [])
  const isMinified = !css.includes('{\n')

  const holders = new Map(candidates.map((name) => [name, new Set<string>()]))
  for (const scan of scans) {
    const file = shown(scan.file)
    for (const name of scan.candidates) holders.get(name)?.add(file)
  }
  for (const name of [...sheet.inlined, ...sheet.design.safelist])
    holders.set(name, (holders.get(name) ?? new Set<string>()).add(shown(built.file)))

  const classes = [...holders].flatMap(([name, files]): ClassReport | [] => {
    const own = sheet.cssOf(name).trim()
    const rules = (own.match(INNERMOST_RULE) ?? []).join('').trim()
    const bytes = Buffer.byteLength(
      isMinified
        ? rules.replace(/;?\s*\n\s*| (?=\{)|(?<=:) /g, (gap) => (gap[0] === ';' ? ';' : '')).replaceAll(';}', '}')
        : rules,
    )
    return own ? { name, bytes, files: [...files].sort(), css: own } : []
  })
  const { separator, theme } = sheet.design
  const variantsOf = ({ name }: ClassReport): string[] =>
    splitClassName(name, separator).slice(theme.prefix ? 1 : 0, -1)
  return {
    file: shown(built.file),
    bytes: Buffer.byteLength(css),
    gzipBytes: gzipSync(css).length,
    classes: classes.sort(bySize),
    folders: sharesOf(classes, ({ files }) => files.map(folderOf)),
    variants: sharesOf(classes, variantsOf),
  }
}

function folderOf(file: string): string {
  const installed = /^.*(node_modules\/(?:@[^/]+\/)?[^/]+)/.exec(file)?.[1]
  return (
    installed ??
    (file
      .split('/')
      .slice(0, -1)
      .slice(0, FOLDER_DEPTH + file.split('../').length - 1)
      .join('/') ||
      '.')
  )
}

function sharesOf(classes: ClassReport[], groupsOf: (each: ClassReport) => string[]): Share[] {
  const shares = new Map<string, Share>()
  for (const each of classes) {
    const names = new Set(groupsOf(each))
    for (const name of names.size > 0 ? names : ['']) {
      const share = shares.get(name) ?? shares.set(name, { name, bytes: 0, classes: 0 }).get(name)!
      share.bytes += each.bytes / (names.size || 1)
      share.classes++
    }
  }
  return [...shares.values()].map((share) => ({ ...share, bytes: Math.round(share.bytes) })).sort(bySize)
}
