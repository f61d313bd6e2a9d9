// `@isolate`, on the finished CSS of a root or of a stylesheet that follows it.
import type { Root } from 'postcss'
import type { CompiledStylesheet, Isolation } from '../../../core/design/stylesheet'
import { isKeyframes } from '../../../core/css/flatten'
import { type Diagnostic, warning } from '../../../core/diagnostics/diagnostic'
import { hashOf } from '../../hash'
import { frameOf } from '../cascade/frame'
import { ladderOf, nameLayers, PROPERTIES } from '../cascade/ladder'
import { lowerLayers, revertingLayerIn } from '../cascade/layers'
import type { Output } from '../optimize'
import { printTree, readTree } from '../rewrite'
import { postcss, putFirst, replaceNodes, setNodes } from '../tree'
import { Container, LEAST_IDS, PAGE_LEVELS } from './container'
import { revertComponents } from './host-rules'
import { keyframesIn, renameKeyframes } from './keyframes'
import { renameGradientVariables, undoHostTransforms } from './other-tailwind'
import { unregisterProperties } from './properties'
import { baseFontSize, replaceRem } from './rem'
import { moveToHost } from './shadow'
import { pageVariablesIn, type Widget } from './switches'

/** They apply to the document, and no selector can confine them. */
const DOCUMENT_RULE = /^(?:page|view-transition)$/i

/** What the stylesheets that follow a root must know of it. */
const outlines = new WeakMap<CompiledStylesheet, { keyframes: string[]; pageVariables: string[] }>()

function outlineOf(root: CompiledStylesheet): { keyframes: string[]; pageVariables: string[] } {
  if (!outlines.has(root)) {
    const tree = readTree(root.render([]).css)
    const { theme, permanentRules } = root.design
    const defined = [...theme.keyframes.map(({ rule }) => rule), ...permanentRules.flatMap(({ nodes }) => nodes)]
    outlines.set(root, {
      keyframes: [
        ...keyframesIn(tree),
        ...defined.flatMap((node) => (node.kind === 'at-rule' && isKeyframes(node) ? node.params : [])),
      ],
      pageVariables: [...pageVariablesIn(tree), ...Array.from(theme.entries.keys(), (key) => theme.variableName(key))],
    })
  }
  return outlines.get(root)!
}

/** It works in two steps, because lowering for `targets` adds rules in between. */
export class Isolator {
  readonly warnings: Diagnostic[] = []
  readonly isInShadowRoot: boolean
  private readonly isolation: Isolation
  private readonly root: CompiledStylesheet
  /** It is the one to print the rules for the whole widget. */
  private readonly isOwnRoot: boolean

  /** A CSS Module that does not follow a root is given that root as its `sheet`. */
  constructor(
    sheet: CompiledStylesheet,
    private readonly cssModule: boolean,
  ) {
    this.isolation = sheet.isolation!
    this.root = this.isolation.root ?? sheet
    this.isOwnRoot = this.root === sheet && !cssModule
    this.isInShadowRoot = this.isolation.container === ':host'
  }

  async isolate({ css, map }: Output): Promise<Output> {
    return printTree(this.rewrite(css), map)
  }

  rewrite(css: string): Root {
    const tree = readTree(css)
    this.rewriteValues(tree)
    this.rewriteSelectors(tree)
    return tree
  }

  /** Rewrites all that has a name which holds for the whole document, and adds rules for the whole widget. */
  rewriteValues(tree: Root): void {
    const { container, rem } = this.isolation
    const { dialect } = this.root.design
    if (rem) replaceRem(tree, rem)
    if (dialect === 'classic') renameGradientVariables(tree)
    const first = unregisterProperties(tree, this.cssModule)
    if (rem && this.isOwnRoot) first.push(...baseFontSize(tree, rem))
    if (!this.isInShadowRoot) {
      const ofRoot = new Set(outlineOf(this.root).keyframes)
      first.push(...renameKeyframes(tree, { suffix: suffixFor(container), ofRoot, cssModule: this.cssModule }))
      first.push(...undoHostTransforms(tree, dialect))
      if (this.isOwnRoot) first.push(...revertComponents(tree, (name) => this.root.affects(name)))
      replaceNodes(tree, (node) => (node.type === 'atrule' && DOCUMENT_RULE.test(node.name) ? [] : undefined))
    }
    // A root names the layer in any case, or it would be the last where only a later stylesheet has rules for it.
    const layer = postcss().atRule({ name: 'layer', params: PROPERTIES, source: tree.first?.source })
    putFirst(tree, [first.length > 0 ? setNodes(layer, first) : layer])
  }

  /** In a container this also takes the layers away, since any unlayered rule of the host would beat them. */
  rewriteSelectors(tree: Root): void {
    const { root, cssModule } = this
    const widget: Widget = {
      pageVariables: new Set([...outlineOf(root).pageVariables, ...pageVariablesIn(tree)]),
      isGenerated: (name) => !cssModule && root.affects(name),
    }
    if (this.isInShadowRoot) return moveToHost(tree, widget)

    this.checkContainer(tree)
    const owner = this.isOwnRoot ? 'root' : 'other'
    const frame = frameOf(root)
    const ladder = ladderOf(frame.layers, nameLayers(tree, owner), owner, { reserved: PAGE_LEVELS.body })
    const syntax = { cssModule, hasSelectorLists: true }
    const container = new Container(this.isolation.container, widget, ladder, syntax)
    container.confine(tree)
    const rootNames = owner === 'other' ? renamedIn(frame.definedNames, this.isolation.container) : undefined
    lowerLayers(tree, { ...syntax, ladder, leastIds: LEAST_IDS, settled: container.settled, rootNames })
    if (this.isOwnRoot) putFirst(tree, container.revertElementRules(tree))
  }

  private checkContainer(tree: Root): void {
    const warn = (message: string): unknown =>
      this.warnings.push(warning('not-isolated', message, { at: this.isolation.span }))
    const reverting = revertingLayerIn(tree)
    if (reverting)
      warn(
        `\`${reverting}\` uses \`revert-layer\`, which acts like \`revert\` once \`@isolate\` has taken the layers away. Write out the value.`,
      )
  }
}

function renamedIn(names: ReadonlyMap<string, string[]>, container: string): Map<string, string[]> {
  return new Map(
    Array.from(names, ([name, layers]) => [name.startsWith('keyframes ') ? name + suffixFor(container) : name, layers]),
  )
}

const suffixFor = (container: string): string => `-${hashOf(container).slice(0, 6)}`
