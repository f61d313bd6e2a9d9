import nodePath from 'node:path'
import type { Node } from './ast'
import { isQuoted, unquote } from './split'
import { type Call, printValue, replaceCalls } from './value'
import { walk } from './walk'

export const HOLDS_URL = /url\(|image-set\(/i
/** Not a full URL, a path from the site's root, a fragment, or an alias such as `~pkg/a.png` or `@/a.png`. */
const RELATIVE = /^(?![a-z][a-z\d+.-]*:|var\()[\w.\x80-\uffff]/i

/** Rewrites the target of each `url()` and each string in `image-set()`. `replace` returns nothing to keep one. */
function replaceUrls(value: string, replace: (url: string) => string | undefined): string {
  if (!HOLDS_URL.test(value)) return value
  const rewrite = (text: string): string => {
    const url = replace(unquote(text))
    if (url === undefined) return text
    const quote = isQuoted(text) ? text[0] : /[\s()'"]/.test(url) ? '"' : ''
    return quote + (quote ? url.replace(new RegExp(`(?<!\\\\)${quote}`, 'g'), '\\$&') : url) + quote
  }
  return replaceCalls(value, (call: Call) => {
    const name = call.name.toLowerCase()
    if (name === 'url') return `${call.name}(${rewrite(printValue(call.nodes).trim())})`
    if (name.endsWith('image-set'))
      for (const node of call.nodes) if (node.kind === 'word' && isQuoted(node.text)) node.text = rewrite(node.text)
    return undefined
  })
}

export function urlsIn(nodes: Node[]): string[] {
  const urls: string[] = []
  walk(nodes, (node) => void (node.kind === 'declaration' && replaceUrls(node.value, (url) => void urls.push(url))))
  return urls
}

interface RebaseOptions {
  only?: ReadonlySet<string>
  path?: typeof nodePath
}

/** Makes the relative URLs of a file in the folder `from` right for a stylesheet in the folder `to`. */
export function rebaseUrls(
  nodes: Node[],
  from: string,
  to: string,
  { only, path = nodePath }: RebaseOptions = {},
): void {
  const folder = path.relative(to, from).split(path.sep).join('/').replace(/[%#?]/g, encodeURIComponent)
  if (folder === '') return
  const rebase = (url: string): string | undefined => {
    if (!RELATIVE.test(url) || only?.has(url) === false) return undefined
    const joined = nodePath.posix.join(folder, url)
    return /^(?:\.\.\/|[a-z]:)/i.test(joined) ? joined : `./${joined}`
  }
  walk(nodes, (node) => {
    if (node.kind === 'declaration') node.value = replaceUrls(node.value, rebase)
    else if (node.kind === 'at-rule' && node.name === 'import') node.params = replaceUrls(node.params, rebase)
  })
}
