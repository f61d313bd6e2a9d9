import { createRequire } from 'node:module'
import path from 'node:path'
import type { AcceptedPlugin, Root, Transformer } from 'postcss'
import { forAnyPostcss } from './any-postcss'

/** A plugin that flattens nested rules, or the name of its package. */
type Flattener = AcceptedPlugin | string

const APPLY = '--weftcss-apply'

function load(given: Flattener | object | undefined): AcceptedPlugin {
  if (typeof given === 'string') return createRequire(path.resolve('index.js'))(given)
  const isPlugin = typeof given === 'function' || (given && ('postcssPlugin' in given || 'plugins' in given))
  return isPlugin ? (given as AcceptedPlugin) : createRequire(import.meta.url)('postcss-nested')
}

/** To the flattener, `@screen` must be a condition like any other, and `@apply` a declaration that stays in its rule. */
function disguiseDirectives(root: Root): void {
  root.walkAtRules((node) => {
    if (node.name === 'screen') node.assign({ name: 'media', params: `screen(${node.params})` })
    else if (node.name === 'apply') node.replaceWith({ prop: APPLY, value: node.params, source: node.source })
  })
}

function createPlugin(given?: Flattener | object): Transformer {
  return forAnyPostcss('tailwindcss/nesting', async (root, { postcss, result }) => {
    disguiseDirectives(root)
    // A pass of its own, since a flattener's visitors would otherwise run after the next plugin.
    const flattened = await postcss([load(given)]).process(root, { from: result.opts.from, map: false })
    result.messages.push(...flattened.messages)
    root.walkDecls(APPLY, (node) => void node.replaceWith({ name: 'apply', params: node.value, source: node.source }))
  })
}

/** `tailwindcss/nesting`. The engine flattens what it compiles, and this serves the stylesheets that it leaves alone. */
export const nesting = Object.assign(createPlugin, { postcss: createPlugin() })
