// Tailwind's Vite plugin runs at other moments than PostCSS does. `asVitePlugin` compiles what it would, and when.
import fs from 'node:fs'
import type { Root } from 'postcss'
import { readText } from '../project/disk/files'

/** Astro leaves these selectors as they are. */
const UNSCOPED = /\b(?:html|body)\b|:root|:global/

/**
 * Svelte and Astro run PostCSS on a `<style>` block before they scope its selectors, and Vite runs it again afterwards.
 * An `@apply` must wait for that, or Svelte would drop its `dark:` rules as unused.
 */
export function isBeforeScoping(root: Root, from: string): boolean {
  if (/\.vite-preprocess\.\w+$/.test(from)) return true
  const [, file] = /^(.*)\?astro&type=style/.exec(from) ?? []
  if (!file) return false
  // Both of Astro's runs have one name. The first has the text of the file, which scoping is sure to change.
  const component = readText(fs, file)
  const start = component.indexOf(root.source!.input.css.trim())
  const tag = component.slice(component.lastIndexOf('<style', start), start)
  const isScoped = root.some((node) => node.type === 'rule' && !UNSCOPED.test(node.selector))
  return start >= 0 && isScoped && !tag.includes('is:global')
}
