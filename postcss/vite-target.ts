import fs from 'node:fs'
import path from 'node:path'
import { type Diagnostic, warning } from '../core/diagnostics/diagnostic'
import { browsersFor } from '../project/browsers'
import { readText } from '../project/disk/files'
import { SINCE } from '../project/output/lower/features'
import { findViteConfig } from './vite-config'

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
  const config = browser && findViteConfig(base)
  if (!config || SEES_TO_IT.test(readText(fs, config))) return []

  // Browserslist puts the oldest version of each browser last.
  const oldest = new Map(browsers.list.map((entry) => entry.split(/[ -]/, 2) as [string, string]))
  const names = [...oldest].flatMap(([id, version]) => (VITE_NAMES[id] ? `'${VITE_NAMES[id]}${version}'` : []))
  const message = `Vite's minifier will bring back syntax that ${browser} lacks. Add this to \`build\` in ${path.basename(config)}:`
  return [warning('not-lowered', message, { notes: [`  cssTarget: [${names.join(', ')}]`] })]
}
