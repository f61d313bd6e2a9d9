import fs from 'node:fs'
import type { CompiledStylesheet } from '../../core/design/stylesheet'
import { decodeText } from '../../core/text'
import { type BundlerContext, dependOn, recordingInto } from '../context'
import { readFile } from '../disk/files'
import type { Snapshot } from '../disk/snapshot'
import { SnapshotCache } from '../disk/snapshot-cache'
import type { Project } from '../project'
import { isCssModule, isSass } from '../disk/file-kinds'
import { type Scan, scanCss } from '../sources/scan'
import type { LoadedSheet } from '../stylesheets/cache'
import type { Parts } from './roots-on-disk'
import { scanStylesheet } from './transform'

/** The CSS that an earlier step, such as Sass, makes of a root. The files that it reads are added to `context`. */
export type TextOf = (root: string, context: BundlerContext) => string | undefined

/** The stylesheets of a build. */
export interface Stylesheets {
  /** Each one that is a module of its own. */
  stylesheets: Parts
  roots: readonly string[]
}

interface Entry {
  scan: Scan
  /** Whether it follows the project's root stylesheet, for want of an `@reference`. */
  needsRoot: boolean
}

/** What the other stylesheets need of one that prints theme variables. For hosts whose runs cannot tell one another. */
export class StylesheetScans {
  private readonly entries: SnapshotCache<Entry & { setting: string }>

  constructor(private readonly project: Project) {
    this.entries = new SnapshotCache(project.uncachedFs, 'the scan of a stylesheet')
  }

  async of(
    { stylesheets, roots }: Stylesheets,
    asker: LoadedSheet,
    context: BundlerContext,
    madeText?: TextOf,
  ): Promise<Entry[]> {
    const entries: Entry[] = []
    for (const [file, parts] of stylesheets) {
      if (file === asker.file) continue
      const key = `${asker.file}\0${file}`
      const setting = [...roots, ...parts].join('\0')
      const make = async (snapshot: Snapshot): Promise<Entry & { setting: string }> => {
        for (const each of [...parts, asker.file]) snapshot.addRead(each)
        return { ...(await this.scan(parts, roots, asker, recordingInto(snapshot, context), madeText)), setting }
      }
      const { value, snapshot } = await this.entries.getLater(key, make, (known) => known.setting === setting)
      dependOn(context, snapshot)
      entries.push(value)
    }
    return entries
  }

  private async scan(
    parts: readonly string[],
    roots: readonly string[],
    asker: LoadedSheet,
    context: BundlerContext,
    madeText?: TextOf,
  ): Promise<Entry> {
    const { project } = this
    const [file] = parts
    const sassOutput = (root: string): string | undefined => madeText?.(root, context)
    const textOf = (part: string): string => decodeText(readFile(fs, part) ?? '')
    if (!isSass(file)) {
      let needsRoot = false
      const input = { file, content: textOf(file), cssModule: isCssModule(file) }
      const scan = await scanStylesheet(project, context, input, {
        roots: async () => {
          needsRoot = true
          return roots
        },
        textOf: sassOutput,
      })
      return { scan, needsRoot }
    }

    // To run Sass on each module again would take too long, so the classes that it applies are read from the text.
    const text = parts.map(textOf).join('\n')
    const written = scanCss(file, text)
    const input = { file, content: applyAll(text, asker.sheet), cssModule: false }
    const applied = await scanStylesheet(project, context, input, {
      roots: async () => [asker.file],
      textOf: sassOutput,
    })
    const candidates = [...new Set([...written.candidates, ...applied.candidates])]
    return { scan: { ...written, candidates, needed: applied.needed }, needsRoot: false }
  }
}

/** One rule that applies each class that `sass` does. */
function applyAll(sass: string, sheet: CompiledStylesheet): string {
  const words = [...sass.matchAll(/@apply\s([^;]*)/g)].flatMap(([, list]) => list.split(/[\s}]+/))
  const classes = new Set(words.filter((word) => !word.startsWith('--') && sheet.affects(word)))
  return classes.size > 0 ? `a { @apply ${[...classes].join(' ')} }` : ''
}
