import fs from 'node:fs'
import path from 'node:path'
import { type Diagnostic, warning } from '../core/diagnostics/diagnostic'
import { browsersFor } from '../project/browsers'
import { readText } from '../project/disk/files'
import { SINCE } from '../project/output/lower/features'

const CONFIGS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((extension) => `vite.config.${extension}`)
const SEES_TO_IT = /\bcssTarget\b|\b(?:cssMinify|minify)\s*:\s*false|\btarget\s*:\s*(?!["'`](?:https?|wss?):)/
const VITE_NAMES: Record<string, string> = {
  chrome: 'chrome',
  edge: 'edge',
  firefox: 'firefox',
  safari: 'safari',
  ios_saf: 'ios',
  opera: 'opera',
}

/** Vite minifies after us for browsers of its own, and so writes `min-width` as a range again. A PostCSS plugin cannot set those. */
export function checkViteTarget(base: string, targets: string | string[]): Diagnostic[] {
  const browsers = browsersFor(targets, base)
  const browser = browsers.lacking(SINCE.mediaRanges)
  const config = browser && CONFIGS.find((name) => fs.existsSync(path.join(base, name)))
  if (!config || SEES_TO_IT.test(readText(fs, path.join(base, config)))) return []

  // Browserslist puts the oldest version of each browser last.
  const oldest = new Map(browsers.list.map((entry) => entry.split(/[ -]/, 2) as [string, string]))
  const names = [...oldest].flatMap(([id, version]) => (VITE_NAMES[id] ? `'${VITE_NAMES[id]}${version}'` : []))
  const message = `Vite's minifier will bring back syntax that ${browser} lacks. Add this to \`build\` in ${config}:`
  return [warning('not-lowered', message, { notes: [`  cssTarget: [${names.join(', ')}]`] })]
}
