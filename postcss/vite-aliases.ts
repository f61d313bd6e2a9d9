// `@reference "@/app.css"`, where only Vite's config says what `@` is. The config is read, and not run.
import fs from 'node:fs'
import path from 'node:path'
import type { Node } from '@babel/types'
import { readText } from '../project/disk/files'
import { isFile } from '../project/disk/is-file'
import { extensionOf } from '../project/disk/paths'
import { parseScript, visitNodes } from '../project/modules/parse-script'
import { findViteConfig } from './vite-config'

/** The strings in an expression, such as the `src` of `path.resolve(__dirname, 'src')`. */
function stringsIn(expression: Node): string[] {
  const strings: string[] = []
  visitNodes(expression, (node) => {
    if (node.type === 'StringLiteral') strings.push(node.value)
    else if (node.type === 'TemplateElement') strings.push(node.value.raw)
  })
  return strings
}

function propertiesOf(node: Node | null): Map<string, Node> {
  const properties = node?.type === 'ObjectExpression' ? node.properties : []
  return new Map(
    properties.flatMap((each) =>
      each.type === 'ObjectProperty'
        ? [[each.key.type === 'Identifier' ? each.key.name : stringsIn(each.key)[0], each.value]]
        : [],
    ),
  )
}

/** From `alias: { name: target }` and `alias: [{ find, replacement }]`. */
function aliasesIn(config: string): [name: string | undefined, target: Node | undefined][] {
  const aliases: ReturnType<typeof aliasesIn> = []
  const tree = parseScript(readText(fs, config), extensionOf(config))
  if (!tree) return aliases
  visitNodes(tree, (node) => {
    const properties = propertiesOf(node)
    const find = properties.get('find')
    if (find) aliases.push([stringsIn(find)[0], properties.get('replacement')])
    aliases.push(...propertiesOf(properties.get('alias') ?? null))
  })
  return aliases
}

export function resolveViteAlias(base: string, request: string): string | undefined {
  const config = findViteConfig(base)
  if (!config) return undefined
  for (const [name, target] of aliasesIn(config)) {
    if (!name || !target || !`${request}/`.startsWith(name.replace(/\/?$/, '/'))) continue
    const file = path.join(path.dirname(config), ...stringsIn(target), request.slice(name.length))
    const found = [file, `${file}.css`].find(isFile)
    if (found) return found
  }
  return undefined
}
