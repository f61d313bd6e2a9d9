import { createRequire } from 'node:module'
import path from 'node:path'
import type { NextConfig } from 'next'

/** What we need of `sassOptions`. */
export interface SassSettings {
  implementation: string
  /** It stands before each stylesheet. */
  prelude: string
  loadPaths: string[]
}

export function sassSettingsOf({ sassOptions = {} }: NextConfig): SassSettings {
  const { implementation, prependData, additionalData, loadPaths = [], includePaths = [] } = sassOptions
  const prelude = prependData || additionalData
  return {
    implementation: typeof implementation === 'string' ? implementation : 'sass',
    prelude: typeof prelude === 'string' ? `${prelude}\n` : '',
    loadPaths: [...loadPaths, ...includePaths],
  }
}

/** Sass runs before us, and would fail on `@use "tailwindcss"` where Tailwind is not installed. */
export function withSass(config: NextConfig): NextConfig {
  const ours = path.join(path.dirname(createRequire(import.meta.url).resolve('./next.js')), 'sass')
  const loadPaths = [...(config.sassOptions?.loadPaths ?? []), ours]
  const includePaths = [...(config.sassOptions?.includePaths ?? []), ours]
  // Which of the two is read depends on the version of Next.js.
  return { ...config, sassOptions: { ...config.sassOptions, loadPaths, includePaths } }
}
