import type { RuleSetRule, RuleSetUseItem } from 'webpack'
import { loaderName } from '../tailwind-loaders'

const CSS_LOADER = /(?:^|[\\/])(?:lightning)?css-loader(?:[\\/]|$)/
const POSTCSS_LOADER = /(?:^|[\\/])postcss-loader(?:[\\/]|$)/

/**
 * Puts `loader` into each chain that compiles CSS, to run after Sass and before PostCSS. A rule of our own would not
 * do: Next.js turns its CSS support off when it finds one.
 */
export function addToCssRules(rules: readonly unknown[], loader: string): void {
  for (const rule of rules as (RuleSetRule | undefined)[]) {
    addToCssRules([...(rule?.oneOf ?? []), ...(rule?.rules ?? [])], loader)
    if (!Array.isArray(rule?.use)) continue
    const names = rule.use.map(loaderName)
    const css = names.findIndex((name) => CSS_LOADER.test(name))
    if (css < 0 || names.includes('next-font-loader') || names.includes(loader)) continue
    const postcss = names.findLastIndex((name) => POSTCSS_LOADER.test(name))
    rule.use = rule.use
      .with(css, withOneMoreImportLoader(rule.use[css] as RuleSetUseItem))
      .toSpliced(Math.max(css, postcss) + 1, 0, { loader })
  }
}

function withOneMoreImportLoader(item: RuleSetUseItem): RuleSetUseItem {
  if (typeof item !== 'object' || typeof item.options !== 'object') return item
  const { importLoaders } = item.options
  return typeof importLoaders === 'number'
    ? { ...item, options: { ...item.options, importLoaders: importLoaders + 1 } }
    : item
}
