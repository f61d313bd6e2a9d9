import { type Diagnostic, warning } from '../../core/diagnostics/diagnostic'
import type { Span } from '../../core/diagnostics/span'
import { findUncompiled } from '../../core/directives/detect'
import { decodeText } from '../../core/text'
import { readFile } from '../disk/files'
import { extensionOf, relativePath } from '../disk/paths'
import type { Project } from '../project'

/** CSS as a browser gets it. */
export interface EmittedCss {
  /** The warning points here if no source file has the directive. */
  file: string
  css: string
}

/** How to get a file compiled. */
export interface Fix {
  text: string
  /** Lines to paste. */
  code?: string[]
}

/** What only the bundler knows. It is asked only if something is uncompiled. */
export interface Origins {
  /** The files that the CSS may have been written in. Of two that fit equally well, the earlier is named. */
  sourceFiles(): Iterable<string>
  fixFor?(file: string): Fix | undefined
}

interface Directive {
  name: string
  /** Its text without what a minifier or Sass may change, such as spaces and the `#` of `#{!important}`. */
  key: string
  at: Span
}

/** What stands in the package `tailwindcss` is blamed on the stylesheet that imports it. */
const IN_TAILWIND = /[\\/](?:node_modules|\.weftcss)[\\/]tailwindcss[\\/]/
const MOST_FILES_NAMED = 3
/** For `--spacing()` and its like with no other directive, which a classic stylesheet leaves even when it is compiled. */
const MODERN_FUNCTION: Fix = {
  text: 'Only a modern stylesheet that passes through weftcss has this function. In a classic one, or in its classes, write `theme()`.',
}

/** Warns of directives in a build's finished CSS: once for each fix, at the first place that needs it. */
export function checkEmittedCss(project: Project, emitted: readonly EmittedCss[], origins: Origins): Diagnostic[] {
  const left = emitted.flatMap(({ file, css }) => directivesIn(file, css))
  if (left.length === 0) return []
  const sources = [...new Set(origins.sourceFiles())]
    .filter((file) => !IN_TAILWIND.test(file))
    .map((file) => directivesIn(file, decodeText(readFile(project.fs, file) ?? '')))

  const groups = new Map<string, { fix: Fix; directives: Directive[] }>()
  const fixes = new Map<string, Fix>()
  const traced = [...traceToSources(left, sources)]
  const bypassed = new Set(traced.filter(({ name }) => !name.startsWith('--')).map(({ at }) => at.source.file))
  for (const directive of traced) {
    const { file } = directive.at.source
    if (project.filter.isExcluded(file)) continue
    const fix = fixes.get(file) ?? (bypassed.has(file) ? (origins.fixFor?.(file) ?? generalFix(file)) : MODERN_FUNCTION)
    fixes.set(file, fix)
    const key = JSON.stringify(fix)
    if (!groups.has(key)) groups.set(key, { fix, directives: [] })
    groups.get(key)!.directives.push(directive)
  }
  return [...groups.values()].map(({ fix, directives }) => describe(project.root, directives, fix))
}

/** The `<style>` elements of a page, in their places, with all else blanked. Those for Tailwind's script have another type. */
export function stylesInHtml(html: string): string {
  const elements = /<!--[^]*?(?:-->|$)|<(script|textarea)\b[^]*?(?:<\/\1|$)|(<style\b[^>]*>)([^]*?)(?:<\/style|$)/gi
  let styles = ''
  for (const { 2: tag, 3: css, index } of html.matchAll(elements)) {
    if (!tag || /\stype\s*=(?!\s*["']?text\/css)/i.test(tag)) continue
    styles += `${html.slice(styles.length, index + tag.length).replace(/[^\n]/g, ' ')}${css};`
  }
  return styles
}

function directivesIn(file: string, text: string): Directive[] {
  const source = { file, text }
  return findUncompiled(text).map(({ name, start, end }) => ({
    name,
    key: text.slice(start, end).replace(/\/\*[^]*?\*\/|[\s"']|#$|!important/g, ''),
    at: { source, start, end },
  }))
}

/** Each directive where it was written. Several files may hold `@apply flex`, so the one that lost the largest share wins. */
function traceToSources(left: readonly Directive[], sources: readonly Directive[][]): Set<Directive> {
  const keys = new Set(left.map(({ key }) => key))
  const ranked = sources
    .map((own) => ({ own, share: own.filter(({ key }) => keys.has(key)).length / (own.length || 1) }))
    .sort((a, b) => b.share - a.share)
    .flatMap(({ own }) => own)
  const written = new Map<string, Directive[]>()
  for (const directive of ranked.toReversed()) {
    if (!written.has(directive.key)) written.set(directive.key, [])
    written.get(directive.key)!.push(directive)
  }
  const tailwindImport = ranked.find(({ name }) => name.startsWith('@import'))
  const traced = left.map((directive) => {
    const places = written.get(directive.key)
    // A Sass mixin repeats one line, so the last place is never used up.
    if (places) return places.length > 1 ? places.pop()! : places[0]
    return directive.name === '@apply' ? undefined : tailwindImport
  })
  // Sass can put a directive together. Where others of its stylesheet were found, they lead to the same fix.
  const explained = new Set(left.filter((_, index) => traced[index]).map(({ at }) => at.source))
  return new Set(left.flatMap((each, index) => traced[index] ?? (explained.has(each.at.source) ? [] : each)))
}

function generalFix(file: string): Fix {
  if (/^html?$/.test(extensionOf(file))) return { text: 'Move these rules to a stylesheet that your code imports.' }
  return {
    text: 'This file does not pass through weftcss. Import it from your code as a `.css` file, or leave it out of the build.',
  }
}

function describe(root: string, directives: readonly Directive[], { text, code }: Fix): Diagnostic {
  const [{ name, at }] = directives
  const others = [...new Set(directives.map((each) => each.at.source.file))].slice(1)
  const named = others.slice(0, MOST_FILES_NAMED).map((file) => relativePath(root, file))
  if (others.length > named.length) named.push(`${others.length - named.length} more files`)
  const subject =
    directives.length === 1
      ? `This \`${name}\` reaches the browser as written, which ignores it.`
      : `This \`${name}\` and ${directives.length - 1} more${named.length > 0 ? `, also in ${named.join(', ')},` : ''} ` +
        'reach the browser as written, which ignores them.'
  return warning('uncompiled-directive', `${subject} ${text}`, {
    at,
    notes: code && ['', ...code.map((line) => `  ${line}`)],
  })
}
