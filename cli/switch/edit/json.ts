import type { Node } from '@babel/types'
import { Unusual } from '../failures'
import type { Draft } from './draft'
import { keyOf, propertyOf } from './script'

/** Sets a string at a path of keys. A new key keeps its object sorted, if that is sorted. */
export function setJson(draft: Draft, file: string, keys: string[], value: string, reason: string): void {
  draft.edit(file, reason, (editor, script) => {
    let node: Node = script.root
    for (const [depth, key] of keys.entries()) {
      if (node.type !== 'ObjectExpression') throw new Unusual(`\`${keys[depth - 1]}\` is no object`)
      const property = propertyOf(node, key)
      if (!property) {
        const names = node.properties.map((each) => keyOf(each)!)
        const isSorted = depth > 0 && names.every((name, index) => index === 0 || names[index - 1] < name)
        const index = isSorted ? names.filter((name) => name < key).length : names.length
        const nested = keys.slice(depth + 1).reduceRight<unknown>((inner, each) => ({ [each]: inner }), value)
        return editor.insert(node, `${JSON.stringify(key)}: ${JSON.stringify(nested, null, '\t')}`, index)
      }
      node = property.value
    }
    if (node.type !== 'StringLiteral' || node.value !== value)
      editor.replace(node.start!, node.end!, JSON.stringify(value))
  })
}

/** An object that is left empty goes too. */
export function deleteJson(draft: Draft, file: string, keys: string[], reason: string): void {
  draft.edit(file, reason, (editor, script) => {
    let property: Node | undefined = propertyOf(script.valueAt(script.root, ...keys.slice(0, -1)), keys.at(-1)!)
    const object = script.parentOf(property)
    if (object?.type === 'ObjectExpression' && object.properties.length === 1)
      property = script.parentOf(object) ?? property
    if (property) editor.remove(property)
  })
}
