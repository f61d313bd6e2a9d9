import { SourceMap as MapReader, type SourceMapping, type SourceMapPayload } from 'node:module'
import type { Helpers, Input, Root } from 'postcss'
import type { SourceMap } from '../core/design/stylesheet'

/** Gives each node of the output the place that it was written at. PostCSS makes its source map from those. */
export function restoreSources(
  output: Root,
  map: SourceMap,
  given: Root,
  inputs: Map<string, Input>,
  { Input }: Helpers,
): void {
  const reader = new MapReader(map as unknown as SourceMapPayload)
  const ours = new Set<Input>()
  const inputOf = (file: string): Input => {
    if (!inputs.has(file)) {
      const text = map.sourcesContent[map.sources.indexOf(file)] ?? ''
      ours.add(
        inputs
          .set(file, new Input(text, { from: file.replace(/^weftcss:/, 'weftcss://'), map: { prev: false } }))
          .get(file)!,
      )
    }
    return inputs.get(file)!
  }
  output.walk((node) => {
    const { line, column } = node.source!.start!
    const { originalSource, originalLine, originalColumn } = reader.findEntry(
      line - 1,
      column - 1,
    ) as Partial<SourceMapping>
    const input = originalSource === undefined ? undefined : inputOf(originalSource)
    // Later plugins resolve a URL from its node's file, and those of the files that we imported are rebased already.
    const isRebased = input && ours.has(input) && node.type === 'decl' && /url\(|image-set\(/i.test(node.value)
    const start = { line: originalLine! + 1, column: originalColumn! + 1, offset: 0 }
    node.source = input && !isRebased ? { input, start, end: start } : given.source
  })
}

/** The files that the nodes of a tree come from. */
export function inputsOf(root: Root): Map<string, Input> {
  const inputs = new Map<string, Input>()
  root.walk(({ source }) => void (source?.input.file && inputs.set(source.input.file, source.input)))
  return inputs
}
