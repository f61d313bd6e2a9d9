import { type AtRule, atRule, isAtRule, type Node } from '../css/ast'
import { splitWords } from '../css/split'
import { walk } from '../css/walk'
import { error } from '../diagnostics/diagnostic'
import type { Context } from './context'
import { readSourceOption } from './source'

/** `theme(static)` is an option, while `theme(screens.query)` is a call. */
export function isImportOption(word: string): boolean {
  return /^(?:important$|reference$|(?:prefix|source)\(|theme\((?!.*(?:--|\.)))/.test(word)
}

/** Passes the options of an import, which stand in an `@media` around it, on to the directives that they are for. */
export function applyImportOptions(nodes: Node[], context: Context): void {
  walk(nodes, (node) => {
    if (!isAtRule(node, 'media') || !node.nodes) return undefined
    const words = splitWords(node.params)
    const options = words.filter(isImportOption)
    if (options.length === 0) return undefined

    applyImportOptions(node.nodes, context)
    for (const option of options) applyOption(option, node, context)
    node.params = words.filter((word) => !options.includes(word)).join(' ')
    const content = node.params === '' ? node.nodes : [node]
    return options.includes('reference') ? [{ ...atRule('reference', '', content), span: node.span }] : content
  })
}

function applyOption(option: string, media: AtRule, context: Context): void {
  const addTo = (name: string, words: string): void => {
    walk(media.nodes!, (node) => void (isAtRule(node, name) && (node.params = `${node.params} ${words}`.trim())))
  }
  if (option === 'important') context.important = true
  else if (option.startsWith('source(')) readSourceOption(option, media, context)
  else if (option.startsWith('prefix(')) addTo('theme', option)
  else if (option.startsWith('theme(')) {
    const words = option.slice('theme('.length, -1)
    if (splitWords(words).includes('reference')) requireOnlyThemes(media.nodes!)
    addTo('theme', words)
  }
}

function requireOnlyThemes(nodes: Node[]): void {
  walk(nodes, (node) => {
    if (isAtRule(node, 'theme')) return 'skip'
    if (node.kind === 'at-rule' || node.kind === 'comment') return undefined
    const message = 'A file imported with `theme(reference)` may hold only `@theme` blocks. Use `@reference` instead.'
    throw error('invalid-directive', message, { at: node.span })
  })
}
