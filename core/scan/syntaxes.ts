import { decodeText } from '../text'
import { SyntaxName } from './kernel/syntax-name'

/** How one kind of file is read. `kernel/syntaxes.ts` says where a class may stand in each. */
export interface Syntax {
  name: SyntaxName
  /** Finds class lists whose edges are no boundaries. Its last group that took part is the list. */
  lists: RegExp | undefined
}

const syntax = (name: SyntaxName, lists?: RegExp): Syntax => ({ name, lists })

const MARKUP = syntax(SyntaxName.Markup)
const SHORTHAND = syntax(SyntaxName.Shorthand)
/** Symfony's `data-loading="addClass(opacity-25)"`. */
const TWIG_LISTS = /(?:add|remove)Class\(((?:[^()]|\([^()]{0,200}\)){0,2000})\)/g
/** A list of words takes any delimiter: `%w<flex p-2>`, `%w!flex p-2!`. */
const RUBY_LISTS = /%[wW](?:<([^]{0,2000}?)>(?![^\s[]*\])|([^\w\s([{<])([^]{0,2000}?)\2)/g

const EXTENSIONS: [Syntax, string][] = [
  [syntax(SyntaxName.Script), 'js jsx mjs cjs ts tsx mts cts json jsonc json5'],
  [syntax(SyntaxName.Svelte), 'svelte'],
  [syntax(SyntaxName.Markdown), 'md mdx markdown qmd'],
  [syntax(SyntaxName.AtTemplate), 'php cshtml razor'],
  [syntax(SyntaxName.Twig, TWIG_LISTS), 'twig'],
  [syntax(SyntaxName.Shorthand, RUBY_LISTS), 'haml slim slang rb erb cr'],
  [SHORTHAND, 'pug jade ex exs eex heex clj cljs cljc edn rs marko imba jsonl ndjson'],
  [syntax(SyntaxName.Stylesheet), 'css scss sass less styl stylus pcss postcss'],
]
const SYNTAXES = new Map(EXTENSIONS.flatMap(([kind, list]) => list.split(' ').map((name) => [name, kind] as const)))

const SHORTHAND_TEMPLATE = /<template\s[^<>]{0,200}?lang=["']?(?:pug|jade|haml|slim|slm)/

/** Unknown kinds of file are read as HTML. */
export function syntaxOf(extension: string, source: string | Uint8Array): Syntax {
  const name = SYNTAXES.has(extension) ? extension : extension.slice(extension.lastIndexOf('.') + 1).toLowerCase()
  if ((name === 'vue' || name === 'svelte') && SHORTHAND_TEMPLATE.test(decodeText(source))) return SHORTHAND
  return SYNTAXES.get(name) ?? MARKUP
}
