import fs from 'node:fs'
import path from 'node:path'
import { type Diagnostic, error } from '../core/diagnostics/diagnostic'
import { splitList } from '../core/css/split'
import { readFile, realPath } from '../project/disk/files'
import { relativePath } from '../project/disk/paths'
import { findConfig } from '../project/modules/find-config'
import { DiskProject, type Reads } from '../project/on-disk/disk-project'
import { validateOptions } from '../project/options'
import { toError } from '../project/pipeline/diagnostics'
import type { Transformed } from '../project/pipeline/transform'
import type { Flags } from './flags'
import { withPrefixes } from './prefixes'

const fileNamed = (name: string | undefined): string | undefined =>
  name && name !== '-' ? path.resolve(name) : undefined

/** One stylesheet, from its input to its output. */
export class Command {
  readonly input?: string
  readonly outputs: string[]
  private readonly output?: string
  private readonly mapFile?: string
  private readonly project: DiskProject
  private piped?: Buffer
  /** What the last build wrote and said. */
  private last?: string

  constructor(private readonly flags: Flags) {
    const { targets, report, minify, optimize } = flags
    this.input = fileNamed(flags.input)
    this.output = fileNamed(flags.output)
    this.mapFile = fileNamed(flags.map)
    this.outputs = [this.output, this.mapFile, fileNamed(report)].filter((file) => file !== undefined)
    if (this.input && this.input === this.output)
      throw error('invalid-option', 'The input and the output are the same file.')
    const options = { ...(targets !== undefined && { targets }), ...(report !== undefined && { report }) }
    validateOptions(options, 'The command')
    const given = { config: fileNamed(flags.config), content: flags.content?.flatMap(splitList) }
    this.project = new DiskProject(process.cwd(), { ...options, optimize: !!(minify || optimize) }, given, this.outputs)
  }

  /** It says nothing if the result is that of the last build. */
  async build(start = performance.now()): Promise<{ hasFailed: boolean; reads?: Reads }> {
    const { input, flags } = this
    const content = input ? readFile(fs, input) : (this.piped ??= await this.readStandardInput())
    if (!content)
      return {
        hasFailed: this.fail([
          error('import-not-found', `Cannot read the input, ${flags.input}. Check the path.`).diagnostic,
        ]),
      }

    const request = {
      file: input ?? path.resolve('<stdin>.css'),
      content,
      sourceMap: flags.map !== undefined,
      minify: !!flags.minify,
    }
    const { output, errors, warnings, reads } = await this.project.build(request)
    if (!output) return { hasFailed: this.fail(errors), reads }

    const said = warnings.map((warning) => this.describe(warning)).join('')
    const files = this.filesOf(output)
    const result = said + [...files.values()].join()
    if (result === this.last) return { hasFailed: false, reads }
    for (const [file, text] of files) {
      if (file) writeWhole(file, text)
      else process.stdout.write(text)
    }
    this.last = result
    const name = this.output ? relativePath('.', this.output) : 'the CSS'
    const size = (Buffer.byteLength(files.get(this.output)!) / 1000).toFixed(1)
    if (!flags.silent)
      process.stderr.write(
        `${said}Built ${name} from ${flags.input ?? 'standard input'}: ${size} kB in ${Math.round(performance.now() - start)} ms\n`,
      )
    return { hasFailed: false, reads }
  }

  private describe(diagnostic: Diagnostic): string {
    return `${toError(this.project.project, diagnostic).message}\n\n`
  }

  private fail(errors: Diagnostic[]): true {
    const said = errors.map((each) => this.describe(each)).join('')
    if (said !== this.last) process.stderr.write(said)
    this.last = said
    return true
  }

  /** With nothing to read, the stylesheet is Tailwind's default one. */
  private async readStandardInput(): Promise<Buffer> {
    const { config, content, input, watch } = this.flags
    // A watcher's pipe is there to be closed when its parent ends.
    const reads = input === '-' || (!process.stdin.isTTY && watch === undefined)
    const piped = reads ? Buffer.concat(await process.stdin.toArray()) : Buffer.alloc(0)
    if (piped.length > 0 || input === '-') return piped
    const isClassic = config || content || (await findConfig(process.cwd()))
    return Buffer.from(
      isClassic ? '@tailwind base;\n@tailwind components;\n@tailwind utilities;\n' : '@import "tailwindcss";\n',
    )
  }

  /** By path. The CSS comes last, so that its map is there before it. */
  private filesOf({ css, map, sheet }: Transformed): Map<string | undefined, string> {
    const { flags, mapFile, output } = this
    if (sheet?.design.dialect === 'classic' && !flags['no-autoprefixer']) css = withPrefixes(css)
    if (!map) return new Map([[output, css]])
    const folderOf = (file?: string): string => (file ? path.dirname(file) : '.')
    const sources = map.sources.map((source) =>
      path.isAbsolute(source) ? relativePath(folderOf(mapFile ?? output), source) : source,
    )
    const json = JSON.stringify({ ...map, sources })
    const url = mapFile
      ? encodeURI(relativePath(folderOf(output), mapFile))
      : `data:application/json;base64,${Buffer.from(json).toString('base64')}`
    return new Map([
      ...(mapFile ? [[mapFile, json] as const] : []),
      [output, `${css}\n/*# sourceMappingURL=${url} */\n`],
    ])
  }
}

/** A reader sees the old file or the new one, and never a part of either. */
function writeWhole(named: string, text: string): void {
  const file = realPath(fs, named)
  // A device, such as /dev/null, must not be replaced.
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile() === false) return fs.writeFileSync(file, text)
  const temporary = `${file}.${process.pid}.tmp`
  fs.mkdirSync(path.dirname(file), { recursive: true })
  try {
    fs.writeFileSync(temporary, text)
    fs.renameSync(temporary, file)
  } finally {
    fs.rmSync(temporary, { force: true })
  }
}
