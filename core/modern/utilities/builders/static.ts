import type { Node } from '../../../css/ast'
import type { Theme } from '../../../design/theme'
import type { Utility } from '../registry'
import { applyStyle, declarations, type Style } from './style'

/** Values by name. */
export type Keywords = Readonly<Record<string, string>>

/** Keywords that are their own value: `same('auto none')`. */
export function same(names: string): Keywords {
  const keywords: Record<string, string> = {}
  for (const name of names.split(' ')) keywords[name] = name
  return keywords
}

/** One class with a body of its own. */
export function fixed(root: string, body: Keywords | ((theme: Theme) => Node[])): Utility[] {
  return [
    { kind: 'static', root, compile: (_, theme) => (typeof body === 'function' ? body(theme) : declarations(body)) },
  ]
}

/** A class `stem-name` for each keyword, or just `name` if the stem is empty. Each list is `Keywords` or text for `same`. */
export function keywords(stem: string, style: Style, ...lists: (Keywords | string)[]): Utility[] {
  const start = stem && `${stem}-`
  const utilities: Utility[] = []
  for (const list of lists) {
    const isText = typeof list === 'string'
    // One function serves the whole list, as these tables are built at every start.
    const compile: Utility['compile'] = ({ root }, theme) => {
      const name = root.slice(start.length)
      return applyStyle(style, isText ? name : list[name], theme)
    }
    for (const name of isText ? list.split(' ') : Object.keys(list))
      utilities.push({ kind: 'static', root: start + name, compile })
  }
  return utilities
}
