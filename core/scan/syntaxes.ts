import { decodeText } from '../text'
import { SPACE_ESCAPES, WHITESPACE } from './bytes'
import { byteSet } from './classify-bytes'
import { BRACKET_TAG, DOUBLED_AT, type Escape, HTML_ENTITY, STRING_ESCAPE } from './escapes'

/** Where a class may stand in one kind of file. */
export interface Syntax {
  /** The bytes that may come before a class. A word follows a letter only where that is an escape such as `\n`. */
  before: Uint8Array
  /** The bytes that may come after a class. */
  after: Uint8Array
  /** A word that starts with one of these bytes needs a closer look. */
  irregularStarts: Uint8Array
  /** What may be joined to the front of a class, as in Svelte's `class:flex`. */
  prefixes: readonly string[]
  escapes: readonly Escape[]
  /** Finds class lists whose edges are no boundaries. Its last group that took part is the list. */
  lists?: RegExp
}

/** The few bytes on either side keep `(container)` and `table,` in code from counting as classes. */
function syntax({
  before = '',
  after = '',
  prefixes = [] as string[],
  escapes = [] as Escape[],
  lists = undefined as RegExp | undefined,
}): () => Syntax {
  const ends = [...WHITESPACE, ...'"\'`<=\\]{', ...after]
  let compiled: Syntax | undefined
  return () =>
    (compiled ??= {
      before: byteSet([...WHITESPACE, ...SPACE_ESCAPES, ...'"\'`.>}', ...before]),
      after: byteSet(ends),
      irregularStarts: byteSet(['[', ...prefixes.map((prefix) => prefix[0])]),
      prefixes,
      escapes: [STRING_ESCAPE, HTML_ENTITY, ...escapes],
      lists,
    })
}

const SCRIPT = syntax({})
const MARKUP = syntax({ prefixes: ['class:'], escapes: [BRACKET_TAG] })
/** Symfony's `data-loading="addClass(opacity-25)"`. */
const TWIG = syntax({ prefixes: ['class:'], lists: /(?:add|remove)Class\(((?:[^()]|\([^()]{0,200}\)){0,2000})\)/g })
/** `<a class:hidden>` needs no value. */
const SVELTE = syntax({ after: '>', prefixes: ['class:'] })
/** Attribute lists: `{.flex.p-2}`. */
const MARKDOWN = syntax({ before: '{', after: '.}' })
/** `@if($wide)flex` and `@@md:flex`. */
const AT_TEMPLATE = syntax({ before: ')', escapes: [DOUBLED_AT] })
/** Unquoted classes: `a.flex.p-2#id(href)`, `%w[flex p-2]`, `~w(flex)`, `[:div.flex]`, `:flex`. */
const UNQUOTED = { before: '([{#=,|', after: '.#([)},;|>', prefixes: [':', '[', '[:', 'class:'] }
const SHORTHAND = syntax(UNQUOTED)
/** A list of words takes any delimiter: `%w<flex p-2>`, `%w!flex p-2!`. */
const RUBY = syntax({ ...UNQUOTED, lists: /%[wW](?:<([^]{0,2000}?)>(?![^\s[]*\])|([^\w\s([{<])([^]{0,2000}?)\2)/g })

const EXTENSIONS: [() => Syntax, string][] = [
  [SCRIPT, 'js jsx mjs cjs ts tsx mts cts json jsonc json5'],
  [SVELTE, 'svelte'],
  [MARKDOWN, 'md mdx markdown qmd'],
  [AT_TEMPLATE, 'php cshtml razor'],
  [TWIG, 'twig'],
  [RUBY, 'haml slim slang rb erb cr'],
  [SHORTHAND, 'pug jade ex exs eex heex clj cljs cljc edn rs marko imba jsonl ndjson'],
]
const SYNTAXES = new Map(EXTENSIONS.flatMap(([kind, list]) => list.split(' ').map((name) => [name, kind] as const)))

const STYLESHEETS = new Set(['css', 'scss', 'sass', 'less', 'styl', 'stylus', 'pcss', 'postcss'])
const SHORTHAND_TEMPLATE = /<template\s[^<>]{0,200}?lang=["']?(?:pug|jade|haml|slim|slm)/

/** Nothing for a stylesheet, which holds no classes to generate. Unknown kinds of file are read as HTML. */
export function syntaxOf(extension: string, source: string | Uint8Array): Syntax | undefined {
  const name = extension.slice(extension.lastIndexOf('.') + 1).toLowerCase()
  if (STYLESHEETS.has(name)) return undefined
  if ((name === 'vue' || name === 'svelte') && SHORTHAND_TEMPLATE.test(decodeText(source))) return SHORTHAND()
  return (SYNTAXES.get(name) ?? MARKUP)()
}
