import fs from 'node:fs'
import path from 'node:path'
import { type Diagnostic, error } from '../core/diagnostics/diagnostic'
import { splitList } from '../core/css/split'
import { decodeText } from '../core/text'
import { timed } from '../project/debug'
import { relativePath } from '../project/disk/paths'
import { Snapshot } from '../project/disk/snapshot'
import { DiskProject } from '../project/on-disk/disk-project'
import { validateOptions } from '../project/options'
import { toError } from '../project/pipeline/diagnostics'
import type { Transformed } from '../project/pipeline/transform'
import { findConfig } from '../project/stylesheets/config-search'
import type { Flags } from './flags'
import type { Manner } from './manner'
import { isSameFile, writeOutput } from './output'
import { withPrefixes } from './prefixes'

/** A pipe that has not ended by then may be one that nobody writes to. */
const PATIENCE = 1000

const DEFAULT_INPUTS = {
  modern: '@import "tailwindcss";\n',
  classic: '@tailwind base;\n@tailwind components;\n@tailwind utilities;\n',
}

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

  constructor(
    private readonly flags: Flags,
    private readonly manner?: Manner,
  ) {
    const { targets, report, minify, optimize } = flags
    this.input = fileNamed(flags.input)
    this.output = fileNamed(flags.output)
    this.mapFile = fileNamed(flags.map)
    this.outputs = [this.output, this.mapFile, fileNamed(report)].filter((file) => file !== undefined)
    if (this.outputs.some((output) => this.input && isSameFile(this.input, output)))
      throw error('invalid-option', 'The input and the output are the same file.')
    const options = { ...(targets !== undefined && { targets }), ...(report !== undefined && { report }) }
    validateOptions(options, 'The command')
    // The browser resolves a `url()` from the output, of whose place the stylesheets know nothing.
    const settings = { config: fileNamed(flags.config), content: flags.content?.flatMap(splitList), keepsUrls: true }
    this.project = new DiskProject(
      process.cwd(),
      { ...options, optimize: !!(minify || optimize), dialect: manner?.dialect },
      settings,
      this.outputs,
    )
  }

  /** It says nothing if the result is that of the last build. The snapshot holds the input and the output too. */
  async build(start = performance.now()): Promise<{ hasFailed: boolean; snapshot: Snapshot }> {
    const { input, flags, manner } = this
    const snapshot = new Snapshot(fs)
    const content = input ? snapshot.read(input) : (this.piped ??= await this.readStandardInput())
    if (!content) {
      const reason = snapshot.unreadable.get(input!)?.message ?? 'Check the path.'
      const { diagnostic } = error('import-not-found', `Cannot read the input, ${flags.input}. ${reason}`)
      return { hasFailed: this.fail([diagnostic]), snapshot }
    }

    const source = input ?? path.resolve('<stdin>.css')
    const prepared = await manner?.prepare?.(decodeText(content), source)
    for (const file of prepared?.files ?? []) snapshot.addRead(file)
    const { output, errors, warnings, ...outcome } = await this.project.build({
      file: source,
      content: prepared?.css ?? content,
      sourceMap: flags.map !== undefined,
      minify: !!flags.minify,
    })
    snapshot.merge(outcome.snapshot)
    if (!output) return { hasFailed: this.fail(errors), snapshot }

    const files = this.filesOf({ ...output, ...(await manner?.finish?.(output, source)) })
    const said = warnings.map((warning) => this.describe(warning)).join('')
    const result = said + [...files.values()].join()
    let isNews = result !== this.last
    for (const [file, text] of files) {
      if (!file) {
        if (isNews) process.stdout.write(text)
        continue
      }
      if (timed('write the output', () => writeOutput(file, text))) isNews = true
      snapshot.kindOf(file)
    }
    this.last = result
    if (isNews && !flags.silent) process.stderr.write(said + this.summary(files.get(this.output)!, start))
    return { hasFailed: false, snapshot }
  }

  private summary(css: string, start: number): string {
    const name = this.output ? relativePath('.', this.output) : 'the CSS'
    const size = (Buffer.byteLength(css) / 1000).toFixed(1)
    const time = Math.round(performance.now() - start)
    return `Built ${name} from ${this.flags.input ?? 'standard input'}: ${size} kB in ${time} ms\n`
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
    const reads = input === '-' || (!this.manner && !process.stdin.isTTY && watch === undefined)
    const notice = 'Waiting for a stylesheet on standard input. To read a file, name it with `-i`.\n'
    const timer = reads && input !== '-' ? setTimeout(() => process.stderr.write(notice), PATIENCE) : undefined
    const piped = reads ? Buffer.concat(await process.stdin.toArray()) : Buffer.alloc(0)
    clearTimeout(timer)
    if (piped.length > 0 || input === '-') return piped
    const hasConfig = config || content || findConfig(new Snapshot(fs), [process.cwd()])
    return Buffer.from(DEFAULT_INPUTS[this.manner?.dialect ?? (hasConfig ? 'classic' : 'modern')])
  }

  /** By path. The CSS comes last, so that its map is there before it. */
  private filesOf({ css, map, sheet }: Transformed): Map<string | undefined, string> {
    const { flags, mapFile, output } = this
    if (sheet?.design.conventions.prefixesInCommand && !flags['no-autoprefixer'] && !this.manner?.finish)
      css = withPrefixes(css)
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
