import { createRequire } from 'node:module'
import type { DialectName } from '../../core/design/design-system'
import type { SourceMap } from '../../core/design/stylesheet'
import { attempt } from '../disk/files'
import { setAside } from './set-aside'
import { composeMaps } from './source-maps'

type Lightning = typeof import('lightningcss')

const version = (major: number, minor = 0): number => (major << 16) | (minor << 8)

/** The oldest browsers in which each dialect's CSS works. */
const TARGETS = {
  modern: { chrome: version(111), firefox: version(128), safari: version(16, 4), ios_saf: version(16, 4) },
  classic: { chrome: version(88), firefox: version(78), safari: version(14), ios_saf: version(14) },
}

/** Syntax that only CSS Modules know, and empty rules, which export a name. Merging and dropping rules breaks both. */
const MODULE_SYNTAX = /\bcomposes\s*:|@value\b|:export\b|:import\b|:(?:global|local)(?!\()|\{\s*\}/

export interface Output {
  css: string
  map?: SourceMap
}

let lightning: Lightning | null | undefined

/** It is an optional dependency: without it the CSS is larger, and still right. */
function loadLightning(): Lightning | null {
  try {
    return createRequire(import.meta.url)('lightningcss') as Lightning
  } catch {
    return null
  }
}

/** Prefixes and minifies. */
export async function optimize(output: Output, dialect: DialectName, cssModule: boolean): Promise<Output> {
  if (cssModule && MODULE_SYNTAX.test(output.css)) return output
  if (lightning === undefined) lightning = loadLightning()
  if (!lightning) return output
  const { transform, Features } = lightning
  const run = (css: string, errorRecovery = false): ReturnType<Lightning['transform']> =>
    transform({
      filename: 'output.css',
      code: Buffer.from(css),
      minify: true,
      sourceMap: !!output.map,
      errorRecovery,
      targets: TARGETS[dialect],
      include: Features.Nesting | Features.MediaQueries,
      // Lowering these changes what they mean.
      exclude: Features.LogicalProperties | Features.DirSelector | Features.LightDark,
      nonStandard: { deepSelectorCombinator: true },
    })
  // What it cannot read may be meant for a later loader, or for an old or a new browser. Recovering would drop that.
  const runAround = (): { code: string; map: Uint8Array | void } => {
    const places = run(output.css, true).warnings.map(({ loc }) => loc)
    const { css, restore } = setAside(output.css, places)
    const { code, map } = run(css)
    return { code: restore(code.toString()), map }
  }
  const result = attempt(() => run(output.css)) ?? attempt(runAround)
  if (!result) return output
  const css = result.code.toString()
  if (!output.map) return { css }
  const map = JSON.parse(result.map!.toString()) as SourceMap
  return { css, map: await composeMaps(map, map.sources[0], output.map) }
}
