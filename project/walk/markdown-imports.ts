import type { Import } from './import-kinds'
import { parsedImports } from './parsed-imports'
import { looseImports, plainImports } from './script-imports'

/** A fence may open in a list or a quote. */
const FENCE = /^((?:[\s>*+-]|\d+[.)])*)(`{3,}(?!.*`)|~{3,})/
const EXPRESSION = /\{[^{}]{0,500}?\b(?:import|require)\b[^]{0,500}?\}/g

/** In MDX, code is a paragraph that starts with `import` or `export`, and an expression in braces, outside samples. */
export function findMarkdownImports(text: string): Import[] {
  const code: string[] = []
  const prose: string[] = []
  let fence: { marker: string; isNested: boolean; lines: string[] } | undefined
  let isCode = false
  for (const line of text.split('\n')) {
    const [, indent, marker] = FENCE.exec(line) ?? []
    const startsCode = /^(?:import|export)\b/.test(line)
    if (fence && !(fence.isNested && startsCode)) {
      fence.lines.push(line)
      if (marker?.startsWith(fence.marker) && line.trimEnd() === indent + marker) fence = undefined
    } else if (marker) {
      fence = { marker, isNested: indent !== '', lines: [] }
    } else {
      // A function may hold blank lines, after which it goes on indented.
      isCode = startsCode || (isCode && (code.at(-1)!.trim() !== '' || !/^[^\s})]/.test(line)))
      ;(isCode ? code : prose).push(line)
    }
  }
  const script = code.join('\n')
  const expressions =
    prose
      .join('\n')
      .replace(/(?<![({=]\s?)`[^`\n]*`/g, '')
      .match(EXPRESSION) ?? []
  return [
    ...(plainImports(script) ?? parsedImports(script, 'jsx') ?? looseImports(text)),
    ...expressions.flatMap((each) => parsedImports(each, 'jsx') ?? looseImports(each)),
    // What nothing closes may have been no fence.
    ...looseImports(fence?.lines.join('\n') ?? ''),
  ]
}
