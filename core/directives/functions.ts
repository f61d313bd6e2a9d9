import type { Node } from '../css/ast'
import { splitList, unquote } from '../css/split'
import { printValue, replaceCalls } from '../css/value'
import { mapNodes } from '../css/walk'
import type { CssFunction, DesignSystem } from '../design/design-system'
import { error, locating } from '../diagnostics/diagnostic'
import { didYouMean } from '../diagnostics/suggest'
import { LIMITS, limitError } from '../limits'
import { screenQuery } from './variant'

const MAY_CALL = /(?:theme|config|screen|--spacing|--alpha)\(/
const QUERIES = new Set(['media', 'custom-media', 'container', 'supports'])

/** Resolves `theme()`, `config()`, `screen()` and the dialect's own functions. */
export class Functions {
  private readonly functions: Map<string, CssFunction>
  /** The calls whose results are being resolved in turn. */
  private readonly active: string[] = []
  private calls = 0

  constructor(private readonly design: DesignSystem) {
    this.functions = new Map<string, CssFunction>([
      ['theme', (args) => this.lookUp('theme', args, (path) => design.themeValue(path))],
      ['config', (args) => this.lookUp('config', args, (path) => this.configValue(path))],
      ['screen', (args) => screenQuery(args.join(', '), design)],
      ...(design.functions ?? []),
    ])
  }

  inNodes(nodes: readonly Node[]): readonly Node[] {
    return mapNodes(nodes, (node) => {
      if (node.kind === 'declaration' && MAY_CALL.test(node.value))
        return { ...node, value: locating(node.span, () => this.inValue(node.value)) }
      if (node.kind === 'at-rule' && QUERIES.has(node.name) && MAY_CALL.test(node.params))
        return { ...node, params: locating(node.span, () => this.inValue(node.params, true)) }
      return node
    })
  }

  inValue(value: string, inCondition = false): string {
    if (!MAY_CALL.test(value)) return value
    if (this.active.length === 0) this.calls = 0
    return replaceCalls(value, ({ name, nodes }) => {
      const text = printValue(nodes)
      if (name.toLowerCase() === 'url') return `${name}(${/^\s*theme\(/.test(text) ? this.inValue(text) : text})`
      // In `calc(2*theme(spacing.4))` the parser reads the operator as a part of the name.
      const start = Math.max(name.lastIndexOf('*'), name.lastIndexOf('+')) + 1
      const run = name === 'screen' && !inCondition ? undefined : this.functions.get(name.slice(start))
      return (
        run &&
        name.slice(0, start) +
          this.call(`${name.slice(start)}(${text})`, () => run(splitList(text), inCondition), inCondition)
      )
    })
  }

  private call(text: string, run: () => string, inCondition: boolean): string {
    if (this.active.includes(text))
      throw error(
        'theme-cycle',
        `\`${text}\` is circular: its value leads back to it. Give one of the keys a plain value.`,
      )
    if (this.active.length > LIMITS.nestingDepth) throw limitError('nestingDepth')
    if (++this.calls > LIMITS.classExpansion) throw limitError('classExpansion')
    this.active.push(text)
    try {
      return this.inValue(run(), inCondition)
    } finally {
      this.active.pop()
    }
  }

  private configValue(path: string): string | undefined {
    return this.design.configValue(path) ?? this.design.themeValue(path.replace(/^theme\./, ''))
  }

  private lookUp(name: string, [first, ...fallback]: string[], find: (path: string) => string | undefined): string {
    // The quotes may end before the opacity: `'colors.black' / 40%`.
    const path = unquote(first.replace(/^(["'])([^"']*)\1\s*(?=\/)/, '$2 '))
    const value = find(path) ?? (fallback.length > 0 ? fallback.join(', ') : undefined)
    if (value !== undefined) return value
    const key = path.replace(/\s*\/\s*[\d.]+%$/, '')
    const fix =
      didYouMean(key, this.design.themePaths()) || ` Check the key, or give a fallback: \`${name}(${key}, 0)\`.`
    throw error('unknown-theme-key', `Unknown ${name} key \`${key}\`.${fix}`)
  }
}
