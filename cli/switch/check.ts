// `--check`: the project's build before and after the switch.
import fs from 'node:fs'
import path from 'node:path'
import { type Build, compareBuilds, type Comparison, readBuild } from '../../project/compare'
import { isScript } from '../../project/disk/file-kinds'
import { Refusal } from './failures'
import type { Workspace } from './survey/workspace'
import { COMPILED_CSS, findEarlierOutput, runBuild } from './steps/build'
import type { Runner } from './steps/process'
import { findCssInScript } from './steps/script-css'

/** weftcss prints no such comment. */
const TAILWINDS_BANNER = /\/\*[\s!]*tailwindcss v\d/

export class Check {
  private before?: Build
  /** What the first build wrote. */
  written: string[] = []
  private last: string[] = []

  constructor(
    private readonly runner: Runner,
    private readonly command: string,
    /** Where the command runs. */
    private readonly folder: string,
    /** The build may write anywhere below this folder. */
    private readonly top: string,
    private readonly workspace: Workspace,
  ) {}

  async buildBefore(): Promise<void> {
    const { members, outsiders, root } = this.workspace
    const sources = new Set([...members, ...outsiders].flatMap(({ files }) => files))
    const isSource = (file: string): boolean => sources.has(file) || !file.startsWith(root.folder + path.sep)
    const earlier = findEarlierOutput(this.top, isSource, false)
    this.written = await this.build('Building with Tailwind', earlier)
    this.before = this.read(this.written)
    const plain = this.before.stylesheets.length > 0 ? [] : findEarlierOutput(this.top, isSource, true)
    if (plain.some((file) => !earlier.includes(file))) {
      this.written = await this.build('Building again, as the output may have been up to date', plain)
      this.before = this.read(this.written)
    }
    if (this.before.stylesheets.length === 0)
      throw new Refusal(
        `\`${this.command}\` wrote no CSS below ${this.top}, so there is nothing to compare. Name the command that builds the stylesheets.`,
      )
  }

  async buildAfter(title = 'Building with weftcss'): Promise<Comparison & { stale: string[] }> {
    const written = await this.build(title, this.last)
    const after = this.read(written)
    if (after.stylesheets.length === 0) throw new Refusal(`After the switch, \`${this.command}\` wrote no CSS.`)
    const stale = written.filter(
      (file) => file.endsWith('.css') && TAILWINDS_BANNER.test(fs.readFileSync(file, 'latin1')),
    )
    return { ...compareBuilds(this.before!, after, { project: this.workspace.root.folder }), stale }
  }

  private async build(title: string, earlier: string[]): Promise<string[]> {
    const step = { title, command: this.command, folder: this.folder }
    return (this.last = await runBuild(this.runner, step, this.top, earlier))
  }

  private read(written: string[]): Build {
    const build = readBuild(this.top, written)
    const hasStylesheet = build.stylesheets.some(({ name }) => name.endsWith('.css'))
    const scripts = build.texts.filter(
      ({ name, text }) => isScript(name) && (!hasStylesheet || COMPILED_CSS.test(text)),
    )
    const known = new Set(build.stylesheets.map(({ text }) => text.trim()))
    const inlined = scripts.flatMap(({ name, text: code }) =>
      findCssInScript(code)
        .filter((text) => !known.has(text.trim()) && known.add(text.trim()))
        .map((text) => ({ name: `${name} <string>`, text })),
    )
    return { ...build, stylesheets: [...build.stylesheets, ...inlined] }
  }
}
