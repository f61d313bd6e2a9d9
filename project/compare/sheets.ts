import { DiagnosticError } from '../../core/diagnostics/diagnostic'
import type { Build, BuiltFile } from './build'
import { findRenames } from './renames'
import { type Block, readBlocks } from './rules/blocks'
import { type Cascade, CascadeReader } from './rules/cascade'
import { Values } from './values/values'

/** The stylesheets of both builds, each parsed once. */
export class Sheets {
  readonly values = new Values()
  readonly variables = new Set<string>()
  /** From a name in the old build to its name in the new. */
  readonly renames: Map<string, string>
  private readonly blocks = new Map<BuiltFile, Block[]>()
  private readonly cascades = new Map<string, Cascade>()
  private readonly reader = new CascadeReader(this.values)

  constructor(before: Build, after: Build) {
    const { renames, rename } = findRenames(before, after)
    this.renames = renames
    const [oldTexts, newTexts] = [before, after].map(({ stylesheets }) => new Set(stylesheets.map(({ text }) => text)))
    const parsed = new Map<string, Block[]>()
    for (const file of [...before.stylesheets, ...after.stylesheets]) {
      const text = before.stylesheets.includes(file) ? rename(file.text) : file.text
      if (!parsed.has(text))
        parsed.set(
          text,
          this.parse(text, file.name, oldTexts.has(text) && newTexts.has(text) && before.stylesheets.length > 1),
        )
      this.blocks.set(file, parsed.get(text)!)
    }
  }

  cascadeOf(files: readonly BuiltFile[]): Cascade {
    const all = [...this.blocks.values()]
    const key = files.map((file) => all.indexOf(this.blocks.get(file)!)).join()
    if (!this.cascades.has(key))
      this.cascades.set(key, this.reader.read(files.flatMap((file) => this.blocks.get(file)!)))
    return this.cascades.get(key)!
  }

  /** `isUnchanged`: both builds have this very text, so a mistake in it need not stop the comparison of the others. */
  private parse(text: string, name: string, isUnchanged: boolean): Block[] {
    let blocks: Block[]
    try {
      blocks = withoutLateImports(readBlocks(text, name))
    } catch (thrown) {
      if (!isUnchanged || !(thrown instanceof DiagnosticError)) throw thrown
      // It stands as one rule, which reads every variable that the text names.
      return [
        { around: [], selectors: ['unreadable'], declarations: [{ property: 'text', value: text, important: false }] },
      ]
    }
    for (const { around, selectors, declarations } of blocks) {
      const isOnRoot =
        !!selectors?.some((each) => /^(?::root|html)$/.test(each)) && around.every((each) => each.name === 'layer')
      for (const { property, value } of declarations) {
        if (property.startsWith('--')) this.values.variables.add(property, value, isOnRoot)
        if (property.startsWith('--')) this.variables.add(property)
      }
      if (around.at(-1)?.name === 'property') this.variables.add(around.at(-1)!.params.trim())
    }
    return blocks
  }
}

/** A browser passes over an `@import` that comes after a rule. */
function withoutLateImports(blocks: Block[]): Block[] {
  const start = blocks.findIndex(
    ({ statement, selectors }) => selectors || !/^(?:import|layer|charset)$/i.test(statement?.name ?? ''),
  )
  return blocks.filter(({ statement }, index) => start < 0 || index < start || statement?.name !== 'import')
}
