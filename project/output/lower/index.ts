import type { Root } from 'postcss'
import { type CompiledStylesheet, isInContainer } from '../../../core/design/stylesheet'
import { type Diagnostic, warning } from '../../../core/diagnostics/diagnostic'
import { type Browsers, requireForTargets } from '../../browsers'
import { worksWithoutWhere } from '../cascade/floor'
import { frameAmong } from '../cascade/frame'
import { ladderOf, nameLayers } from '../cascade/ladder'
import { lowerLayers, revertingLayerIn } from '../cascade/layers'
import type { Isolator } from '../isolate'
import { type Lightning, type Output, runLightning, type Unread } from '../optimize'
import { printTree, readFlatTree, readTree, requireShallow } from '../rewrite'
import { setNodes } from '../tree'
import { lowerColorMix } from './color-mix'
import { type Lacks, SINCE } from './features'
import { lowerOklch } from './oklch'
import { lowerRegisteredProperties } from './properties'
import { splitSelectorLists } from './selector-lists'
import { lowerScalePercentages, lowerTransforms } from './transforms'
import { lowerValues } from './values'

export interface Lowering {
  browsers: Browsers
  file: string
  /** Nothing for a stylesheet with nothing of ours in it. */
  sheet?: CompiledStylesheet
  isolator?: Isolator
  beside: readonly CompiledStylesheet[]
  cssModule: boolean
  minify: boolean
  /** The project's root stylesheets, for one that is not among them. */
  roots(): Promise<CompiledStylesheet[]>
}

/** CSS that our loader has lowered may come by our PostCSS plugin next, and must not be lowered twice. */
const MARK = '/* lowered by weftcss */'

export function isLowered(css: string): boolean {
  return css.includes(MARK)
}

/** Rewrites what the browsers lack. It throws PostCSS's error for CSS that cannot be parsed. */
export async function lower(output: Output, lowering: Lowering): Promise<Output & { warnings: Diagnostic[] }> {
  const { browsers, file, sheet, isolator, beside, cssModule, minify } = lowering
  const lightning = requireForTargets<Lightning>('lightningcss')
  const lacks: Lacks = (feature) => browsers.lacking(SINCE[feature]) !== undefined
  const isRoot = !!sheet?.isRoot
  if (!sheet) requireShallow(output.css, file)
  // Lightning CSS would flatten with no limit on how far the selectors multiply.
  const flattens = !sheet && (lacks('nesting') || beside.length > 0)
  const { tree, map } = flattens ? await readFlatTree(output, file) : { tree: readTree(output.css), map: output.map }

  isolator?.rewriteValues(tree)
  if (lacks('property')) lowerRegisteredProperties(tree, lacks('layers'))
  if (lacks('colorMix')) lowerColorMix(tree, isRoot)
  if (lacks('oklch')) lowerOklch(tree)
  lowerValues(tree, lacks)
  if (lacks('scalePercentages')) lowerScalePercentages(tree)
  const hasLayers = !!isolator || output.css.includes('@layer')
  if (lacks('singleTransforms')) lowerTransforms(tree, { isRoot, hasLayers })
  splitSelectorLists(tree, browsers)
  isolator?.rewriteSelectors(tree)
  const warnings = [...(isolator?.warnings ?? [])]
  if (isolator && lacks('selectorLists')) warnings.push(cannotIsolate(lowering))
  const copies = beside.length > 0 ? (await import('../isolate/beside')).isolatedCopies(tree, beside) : []
  if (lacks('layers') && (!isolator || isolator.isInShadowRoot))
    warnings.push(...(await lowerLayersOf(tree, lowering, !lacks('selectorLists'))))
  setNodes(tree, [...tree.nodes, ...copies])

  const targets = lightning.browserslistToTargets([...browsers.list])
  const onUnread = (unread: Unread): unknown => warnings.push(...notLowered(unread, lowering))
  const lowered = await runLightning(lightning, await printTree(tree, map), { targets, minify, cssModule, onUnread })

  let { css } = lowered
  if (lacks('mediaRanges')) css = css.replace(/@media not \(/g, '@media not all and (')
  if (lacks('emptyFallbacks')) css = css.replace(/(var\(--[\w-]+,)\)/g, '$1 )')
  return { css: `${css.trimEnd()}\n${MARK}\n`, map: lowered.map, warnings }
}

async function lowerLayersOf(tree: Root, lowering: Lowering, hasSelectorLists: boolean): Promise<Diagnostic[]> {
  const { browsers, file, sheet, cssModule, roots } = lowering
  const owner = sheet?.isRoot ? 'root' : 'other'
  const own = nameLayers(tree, owner)
  const followed = sheet?.isRoot ? sheet : sheet?.isolation?.root
  // A root in a container has no layers left for others to agree with.
  const known = followed ? [followed] : (await roots()).filter((root) => !isInContainer(root))
  const { layers, definedNames, ...frame } = frameAmong(known, own)
  const floor = frame.floor && (hasSelectorLists || worksWithoutWhere(frame.floor)) ? frame.floor : undefined
  if (layers.length + own.length === 0) return []

  const reverting = revertingLayerIn(tree)
  const ladder = ladderOf(layers, own, owner, { ground: floor?.ground })
  const rootNames = owner === 'other' ? definedNames : undefined
  lowerLayers(tree, { ladder, floor, rootNames, cssModule, hasSelectorLists })
  if (!reverting) return []
  const message = `\`${reverting}\` in ${file} cannot work as written, since ${browsers.lacking(SINCE.layers)} lacks \`revert-layer\` and the layers are taken away for all browsers. Write out the value, or raise \`targets\`.`
  return [warning('unsupported-in-target', message)]
}

function cannotIsolate({ browsers, sheet }: Lowering): Diagnostic {
  const message = `\`@isolate\` cannot work in ${browsers.lacking(SINCE.selectorLists)}, which lacks \`:where()\` or lists in \`:not()\`. Raise \`targets\`.`
  return warning('unsupported-in-target', message, { at: sheet!.isolation!.span })
}

function notLowered({ reason, line, isWhole }: Unread, { file }: Lowering): Diagnostic[] {
  // Libraries are full of hacks for Internet Explorer, in rules that need no lowering.
  if (!isWhole && /[\\/]node_modules[\\/]/.test(file)) return []
  const subject = isWhole ? file : `a rule of ${file}`
  const message = `Lightning CSS cannot read ${subject}, so its prefixes, colours and media queries are not lowered for \`targets\`. Mend this line, or move it to a stylesheet of its own.`
  return [warning('not-lowered', message, { notes: [`${reason}${line ? `: ${line}` : ''}`] })]
}
