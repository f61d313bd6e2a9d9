import type { AtRule } from '../../css/ast'
import { unescapeIdentifier } from '../../css/escape'
import { splitWords } from '../../css/split'
import { error } from '../../diagnostics/diagnostic'
import type { Theme, ThemeOptions } from '../../design/theme'

/** Adds the variables and keyframes of an `@theme` block to the theme, and returns its options. */
export function readTheme(directive: AtRule, theme: Theme, isReference: boolean): ThemeOptions {
  const words = splitWords(directive.params)
  const options: ThemeOptions = {
    inline: words.includes('inline'),
    static: words.includes('static'),
    default: words.includes('default'),
    reference: isReference || words.includes('reference'),
  }
  for (const word of words) if (word.startsWith('prefix(')) theme.prefix = readPrefix(word, directive)

  for (const node of directive.nodes ?? []) {
    if (node.kind === 'at-rule' && node.name === 'keyframes') theme.keyframes.push({ rule: node, options })
    else if (node.kind === 'declaration' && node.property.startsWith('--')) {
      const key = unescapeIdentifier(node.property)
      if (key.endsWith('-*') && node.value !== 'initial') {
        const message = `\`${key}\` stands for a whole namespace, which can only be removed. Write \`${key}: initial\`.`
        throw error('invalid-theme', message, { at: node.span })
      }
      theme.set(key, node.value, options, node.span)
    } else if (node.kind !== 'comment') {
      const message = '`@theme` may hold only custom properties and `@keyframes`. Move this out of the block.'
      throw error('invalid-theme', message, { at: node.span })
    }
  }
  return options
}

function readPrefix(option: string, { span }: AtRule): string {
  const prefix = option.slice('prefix('.length, -1).trim()
  if (/^[a-z]+$/.test(prefix)) return prefix
  const message = `The prefix \`${prefix}\` is not valid. Use lower-case letters only: \`prefix(tw)\` gives \`tw:flex\`.`
  throw error('invalid-directive', message, { at: span })
}
