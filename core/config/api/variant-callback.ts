import type { Container, Rule } from 'postcss'
import { escapeIdentifier, unescapeIdentifier } from '../../css/escape'
import { toArray } from '../objects'
import type { VariantTools } from '../types'
import { fromPostcss, loadPostcss, toPostcss } from './postcss'
import type { VariantCallback } from './target'

const CLASS_OR_BRACKET = /\.((?:\\[\da-f]{1,6} ?|\\.|[\w\x80-\uffff-])+)|\\.|[()[\]]/gi

/** Gives a variant function the tools of Tailwind 1 to 3. PostCSS loads only if it uses the container. */
export function toVariantCallback(
  define: (tools: VariantTools) => unknown,
  separator: string,
  escapes = false,
): VariantCallback {
  const classOf = (selector: string): string => (escapes ? selector.slice(1) : lastClassOf(selector))
  return (rules) => {
    let root: Container | undefined
    const container = (): Container => (root ??= loadPostcss().root().append(toPostcss(rules)))
    let formatted: string | undefined
    const result = define({
      separator: escapes ? escapeIdentifier(`a${separator}`).slice(1) : separator,
      get container() {
        return container()
      },
      modifySelectors(modify) {
        container().walkRules((rule) => {
          if (isKeyframe(rule)) return
          rule.selectors = rule.selectors.map((selector) => modify({ className: classOf(selector), selector }))
        })
        return container()
      },
      format(selector) {
        formatted = selector.replaceAll('&', () => formatted ?? '&')
      },
      wrap(atRule) {
        atRule.append([...(container().nodes ?? [])])
        container().append(atRule)
      },
    })
    const returned = toArray(result).filter((format) => typeof format === 'string')
    return {
      rules: root ? [...fromPostcss(root.root()), ...rules.filter((node) => node.kind === 'hoisted')] : rules,
      formats: returned.length > 0 ? returned : [...toArray(formatted)],
    }
  }
}

function isKeyframe({ parent }: Rule): boolean {
  return parent?.type === 'atrule' && parent.name.endsWith('keyframes')
}

/** The last class outside brackets: `b` for `.a:hover .b:not(.c)`. */
function lastClassOf(selector: string): string {
  let last = ''
  let depth = 0
  for (const [text, name] of selector.matchAll(CLASS_OR_BRACKET)) {
    if (text === '(' || text === '[') depth++
    else if (text === ')' || text === ']') depth--
    else if (name && (depth === 0 || last === '')) last = name
  }
  return unescapeIdentifier(last)
}
