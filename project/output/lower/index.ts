import type { CompiledStylesheet, SourceMap } from '../../../core/design/stylesheet'
import { type Browsers, requireForTargets } from '../../browsers'
import { type Lightning, type Output, runLightning } from '../optimize'
import { composeMaps } from '../source-maps'
import { lowerColorMix } from './color-mix'
import { type Lacks, SINCE } from './features'
import { type Layers, layersIn, lowerLayers } from './layers'
import { lowerOklch } from './oklch'
import { lowerRegisteredProperties } from './properties'
import { splitSelectorLists } from './selector-lists'
import { lowerScalePercentages, lowerTransforms } from './transforms'
import { postcss } from './tree'
import { lowerValues } from './values'

export interface Lowering {
  browsers: Browsers
  isRoot: boolean
  cssModule: boolean
  minify: boolean
  /** The project's root stylesheets, for one that is not among them. */
  roots(): Promise<CompiledStylesheet[]>
}

/** CSS that our loader has lowered may come by our PostCSS plugin next, and must not be lowered twice. */
const MARK = '/* lowered by weftcss */'

const layersOfRoots = new WeakMap<CompiledStylesheet, Layers>()

function layersOf(roots: CompiledStylesheet[]): Layers {
  for (const root of roots)
    if (!layersOfRoots.has(root)) layersOfRoots.set(root, layersIn(postcss().parse(root.render([]).css)))
  return new Map(roots.flatMap((root) => [...layersOfRoots.get(root)!]))
}

export function isLowered(css: string): boolean {
  return css.includes(MARK)
}

/** Rewrites what the browsers lack. It throws PostCSS's error for CSS that cannot be parsed. */
export async function lower(output: Output, { browsers, isRoot, cssModule, minify, roots }: Lowering): Promise<Output> {
  const lightning = requireForTargets<Lightning>('lightningcss')
  const lacks: Lacks = (feature) => browsers.lacking(SINCE[feature]) !== undefined
  const known = lacks('layers') && !isRoot ? layersOf(await roots()) : new Map()
  const root = postcss().parse(output.css, { map: { prev: false } })

  // A rule with `composes` must stay as it is written, so its other declarations get one of their own.
  root.walkDecls('composes', (composes) => {
    const rule = composes.parent!
    if (rule.type === 'rule' && rule.nodes.length > 1) rule.before(rule.clone({ nodes: [] }).append(composes))
  })
  if (lacks('property')) lowerRegisteredProperties(root, lacks('layers'))
  if (lacks('colorMix')) lowerColorMix(root, isRoot)
  if (lacks('oklch')) lowerOklch(root)
  lowerValues(root, lacks)
  if (lacks('scalePercentages')) lowerScalePercentages(root)
  if (lacks('singleTransforms')) lowerTransforms(root, { isRoot, hasLayers: output.css.includes('@layer') })
  splitSelectorLists(root, browsers)
  if (lacks('layers')) lowerLayers(root, { known, cssModule, hasSelectorLists: !lacks('selectorLists') })

  const result = root.toResult({ map: !!output.map && { inline: false, annotation: false } })
  const ownMap = result.map?.toJSON() as unknown as SourceMap | undefined
  const map = ownMap && (await composeMaps(ownMap, ownMap.sources[0], output.map!))
  const targets = lightning.browserslistToTargets([...browsers.list])
  const lowered = await runLightning(lightning, { css: result.css, map }, { targets, minify, cssModule })

  let { css } = lowered
  if (lacks('mediaRanges')) css = css.replace(/@media not \(/g, '@media not all and (')
  if (lacks('emptyFallbacks')) css = css.replace(/(var\(--[\w-]+,)\)/g, '$1 )')
  return { css: `${css.trimEnd()}\n${MARK}\n`, map: lowered.map }
}
