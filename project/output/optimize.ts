import { createRequire } from 'node:module'
import type { Targets } from 'lightningcss'
import type { DialectName } from '../../core/design/design-system'
import type { SourceMap } from '../../core/design/stylesheet'
import { positionAt } from '../../core/diagnostics/span'
import { once } from '../../core/once'
import { attempt } from '../disk/files'
import { setAside } from './set-aside'
import { composeMaps } from './source-maps'

export type Lightning = typeof import('lightningcss')

const version = (major: number, minor = 0): number => (major << 16) | (minor << 8)

/** The oldest browsers in which each dialect's CSS works. */
const TARGETS = {
  modern: { chrome: version(111), firefox: version(128), safari: version(16, 4), ios_saf: version(16, 4) },
  classic: { chrome: version(88), firefox: version(78), safari: version(14), ios_saf: version(14) },
}

/** Syntax that only CSS Modules know, and empty rules, which export a name. Merging and dropping rules breaks both. */
const MODULE_SYNTAX = /\bcomposes\s*:|@value\b|:export\b|:import\b|:(?:global|local)(?!\()|\{\s*\}/g

export interface Output {
  css: string
  map?: SourceMap
}

/** What Lightning CSS could not read, and so left as it was. */
export interface Unread {
  reason: string
  line?: string
  /** Not one rule, but the whole stylesheet. */
  isWhole: boolean
}

interface Settings {
  cssModule: boolean
  minify: boolean
}

/** It is an optional dependency: without it the CSS is larger, and still right. */
const loadLightning = once(() => attempt(() => createRequire(import.meta.url)('lightningcss') as Lightning) ?? null)

/** Prefixes, and merges rules. */
export async function optimize(output: Output, dialect: DialectName, settings: Settings): Promise<Output> {
  const lightning = settings.cssModule && output.css.search(MODULE_SYNTAX) >= 0 ? null : loadLightning()
  if (!lightning) return output
  const include = lightning.Features.Nesting | lightning.Features.MediaQueries
  return runLightning(lightning, output, { ...settings, targets: TARGETS[dialect], include })
}

export async function runLightning(
  { transform, Features }: Lightning,
  output: Output,
  {
    cssModule,
    onUnread,
    ...options
  }: Settings & { targets: Targets; include?: number; onUnread?(unread: Unread): void },
): Promise<Output> {
  const run = (css: string, errorRecovery = false): ReturnType<Lightning['transform']> =>
    transform({
      ...options,
      filename: 'output.css',
      code: Buffer.from(css),
      sourceMap: !!output.map,
      errorRecovery,
      // Lowering these changes what they mean.
      exclude: Features.LogicalProperties | Features.DirSelector | Features.LightDark,
      nonStandard: { deepSelectorCombinator: true },
    })
  const source = { file: '', text: output.css }
  const kept = Array.from(cssModule ? output.css.matchAll(MODULE_SYNTAX) : [], ({ index }) => positionAt(source, index))
  // What it cannot read may be meant for a later loader, or for an old or a new browser. Recovering would drop that.
  const runAround = (places: { line: number; column: number }[]): { code: string; map: Uint8Array | void } => {
    const { css, restore } = setAside(output.css, [
      ...places,
      ...kept.map(({ line, column }) => ({ line, column: column + 1 })),
    ])
    const { code, map } = run(css)
    return { code: restore(code.toString()), map }
  }
  const unread = (): { line: number; column: number }[] =>
    run(output.css, true).warnings.flatMap(({ loc, value }) => (/^UnsupportedPseudo/.test(value?.type) ? [] : loc))
  let result
  try {
    result = kept.length > 0 ? runAround([]) : run(output.css)
  } catch (thrown) {
    const { message, loc } = thrown as Error & { loc?: { line: number } }
    result = attempt(() => runAround(unread()))
    const line = loc && output.css.split('\n', loc.line).at(-1)!.trim().slice(0, 120)
    onUnread?.({ reason: message, line, isWhole: !result })
  }
  if (!result) return output
  const css = result.code.toString()
  if (!output.map) return { css }
  const map = JSON.parse(result.map!.toString()) as SourceMap
  return { css, map: await composeMaps(map, map.sources[0], output.map) }
}
