import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { FileImporter } from 'sass'
import { decodeText } from '../../core/text'
import { attempt } from '../../project/disk/files'
import type { Snapshot } from '../../project/disk/snapshot'
import { type Cached, SnapshotCache } from '../../project/disk/snapshot-cache'
import type { SassSettings } from './config'

/**
 * Runs the project's Sass on a root stylesheet. A CSS Module needs the root's CSS, which only webpack's client
 * compiler can give.
 */
export class SassCompiler {
  private readonly results = new SnapshotCache<string | undefined>(fs, 'the CSS of a Sass root')

  constructor(
    private readonly folder: string,
    private readonly settings: SassSettings,
    private readonly resolve: (request: string, folder: string) => string | undefined,
  ) {}

  /** The CSS is missing if the file has a mistake, which Next.js reports. */
  compile(file: string): Cached<string | undefined> {
    const compiled = this.results.get(file, (snapshot) => attempt(() => this.run(file, snapshot)))
    // Sass does not say which files a failed run has read.
    if (compiled.value === undefined) this.results.delete(file)
    return compiled
  }

  private run(file: string, snapshot: Snapshot): string {
    const { implementation, prelude } = this.settings
    const sass = createRequire(path.join(this.folder, 'package.json'))(implementation) as typeof import('sass')
    const importer: FileImporter<'sync'> = {
      findFileUrl: (request, { containingUrl }) => {
        const found = this.resolve(request.replace(/^~(?!\/)/, ''), path.dirname(fileURLToPath(containingUrl!)))
        return found ? pathToFileURL(found) : null
      },
    }
    const { css, loadedUrls } = sass.compileString(prelude + decodeText(fs.readFileSync(file)), {
      url: pathToFileURL(file),
      syntax: file.endsWith('.sass') ? 'indented' : 'scss',
      importers: [importer],
      logger: sass.Logger.silent,
    })
    for (const url of loadedUrls) snapshot.addRead(fileURLToPath(url))
    return css
  }
}
