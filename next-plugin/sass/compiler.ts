import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { FileImporter } from 'sass'
import { decodeText } from '../../core/text'
import { attempt, signatureOf, statOf } from '../../project/disk/files'
import type { SassSettings } from './config'

interface CompiledSass {
  css: string
  /** The signature of each file that went into it. */
  files: Map<string, string>
}

/**
 * Runs the project's Sass on a root stylesheet. A CSS Module needs the root's CSS, which only webpack's client
 * compiler can give.
 */
export class SassCompiler {
  private readonly results = new Map<string, CompiledSass>()

  constructor(
    private readonly folder: string,
    private readonly settings: SassSettings,
    private readonly resolve: (request: string, folder: string) => string | undefined,
  ) {}

  /** Nothing if it has a mistake, which Next.js reports. */
  compile(file: string): CompiledSass | undefined {
    const known = this.results.get(file)
    if (known && [...known.files].every(([read, then]) => then === signatureOf(statOf(fs, read)))) return known
    const result = attempt(() => this.run(file))
    if (result) this.results.set(file, result)
    return result
  }

  private run(file: string): CompiledSass {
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
    const files = loadedUrls.map((url) => fileURLToPath(url))
    return { css, files: new Map(files.map((read) => [read, signatureOf(statOf(fs, read))])) }
  }
}
