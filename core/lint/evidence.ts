// Tells a file that plainly uses utilities from one whose words only happen to be the names of some.
import { extractCandidates } from '../scan/extract'

export interface Evidence {
  /** In the written order. */
  classes: string[]
  /** Those that no other framework and no prose would hold. */
  telling: string[]
  /** `likely` is enough where the file is known to be a page, and `faint` never is. */
  strength: 'clear' | 'likely' | 'faint'
}

type IsClass = (name: string) => boolean

const CODE_SAMPLE =
  /<(pre|code)\b[^]*?<\/\1>|<!--[^]*?-->|\{\{[<%]\s*highlight\b[^]*?\/highlight|\{%\s*highlight\b[^]*?endhighlight/g
const MARKDOWN_SAMPLE = /^[ \t>*+-]*(`{3,}|~{3,})[^]*?(?:^[ \t>]*\1|$(?![^]))|`[^`\n]*`(?!\})/gm
/** Four spaces after a blank line, in Markdown that is not MDX. */
const INDENTED_SAMPLE = /\n\n(?:(?: {4}|\t).*\n?)+/g
/** `class="…"`, `className={'…'}`, `'class' => '…'`, `"classes": "…"`, `class=\"…\"`. */
const ATTRIBUTE = /[cC]lass(?:Names?|es|_)?["']?\s{0,9}(?:=>?|:)\s{0,9}[{[(]?\s{0,9}\\?(["'`])([^]{0,2000}?)\\?\1/g
/** Pug's and Haml's `a.flex.p-2`. */
const CHAIN = /^[ \t]*[%#\w-]*((?:\.[\w:/[\]%-]+)+)/gm
/** Markdown's `{.flex .p-2}`. */
const BRACED = /\{:?\s?((?:\.[\w:/-]+ ?)+)\}/g
/** A string, or a YAML value, that starts as a class does and has a second word, a shade or a variant. */
const STRING =
  /["'] ?([a-z!@-][a-z\d/.-]{0,40}(?:[ :[]|-\d{3}(?=["']))[^"'\n]{0,500})["']|: +([a-z-][\w:/.[\] -]{3,500})$/gm
/** `["mx-auto", "float-left"]`, and the items of a YAML list. */
const ARRAY =
  /\[\s{0,40}((?:["'][^"'\n]{1,200}["']\s{0,40},\s{0,40})+["'][^"'\n]{1,200}["'])|((?:^[ \t]*- [^\n]{1,200}\n?)+)/gm
const TEMPLATE_TAG = /<[%?][^]*?[%?]>|\{\{[^]*?\}\}|\{%[^]*?%\}|[$#]\{[^}]*\}/g
/** Every telling class has a dash or a colon inside. */
const MAY_HOLD_CLASS = /[a-z][-:][\w[(]/

/** The names that Bootstrap, Bulma and their like have too. */
const SHARED_NAME =
  /^(?:[mp][trblxyse]?-(?:[0-6]|auto)|g(?:ap)?-[0-5]|[wh]-(?:25|50|75|100|auto)|(?:col|row|order|offset)-\d+|(?:top|bottom|start|end|z)-(?:[0-3]|50|100)|text-(?:left|right|center|start|end|justify|white|black|nowrap|wrap)|bg-(?:white|black|transparent)|(?:text|bg|border)-(?:primary|secondary|success|info|warning|danger|muted)|border-(?:[0-5]|white)|(?:shadow|rounded)-(?:sm|lg|none)|flex-(?:row|wrap|nowrap|(?:grow|shrink)-[01])|align-\w+|float-\w+|overflow-\w+|opacity-\d+|table-\w+|list-item|inline-block|sr-only|col-auto|[a-z]+)$/
const OTHER_FRAMEWORK =
  /^(?:btn(?:-.*)?|row|col-(?:xs|sm|md|lg|xl)\b.*|d-[a-z-]+|form-(?:control|group)|(?:navbar|card|nav)-\w+|container-fluid|(?:justify-content|align-items)-.*|is-\w+|has-text-.*|(?:uk|pure|mdl|w3|govuk)-.*)$/

/** What the class attributes and class lists of a text hold. Nothing if they look like another framework's. */
export function findEvidence(source: string, extension: string, isClass: IsClass): Evidence | undefined {
  const evidence = weigh(source, extension, isClass)
  // Few files get past this, and only those need their samples taken out.
  if (!evidence) return undefined
  const text = withoutSamples(source, extension)
  return text === source ? evidence : weigh(text, extension, isClass)
}

/** For a file of words, such as `safelist.txt`. Where its name says what it is, fewer classes are enough. */
export function findListed(text: string, isNamed: boolean, isClass: IsClass): Evidence | undefined {
  const lines = text.replace(/^\s*(?:#|\/\/).*/gm, '')
  const wordsIn = (part: string): string[] => [
    ...new Set(part.split(/["'`]?,?\s+["'`]?|["'`],?["'`]?/).filter((word) => /\w/.test(word))),
  ]
  // The start is enough to show that prose is no list.
  const sample = wordsIn(lines.slice(0, 2000))
  const dashed = sample.filter((word) => /[-:]/.test(word) && isClass(word))
  if (!isNamed && (dashed.length < 2 || sample.filter(isClass).length * 2 < sample.length)) return undefined
  const classes = wordsIn(lines).filter(isClass)
  const telling = classes.filter((name) => !SHARED_NAME.test(name))
  // A list of words or hosts may hold a `table` or a `static`.
  const share = isNamed && classes.length > 1 ? 1 / 4 : 1 / 2
  const isClear = classes.some((name) => /[-:]/.test(name)) || classes.length > sample.length * share
  return isClear ? { classes, telling, strength: 'clear' } : undefined
}

/** The telling classes anywhere in a text, as a build would find them. */
export function findTellingWords(source: string, extension: string, isClass: IsClass): string[] {
  const words = extractCandidates(withoutSamples(source, extension), { extension })
  return words.filter((word) => !SHARED_NAME.test(word) && isClass(word))
}

function withoutSamples(source: string, extension: string): string {
  let text = /^(?:mdx?|markdown)$/.test(extension) ? source.replace(MARKDOWN_SAMPLE, '') : source
  if (/^(?:md|markdown)$/.test(extension)) text = text.replace(INDENTED_SAMPLE, '\n')
  return text.replace(CODE_SAMPLE, '')
}

function weigh(text: string, extension: string, isClass: IsClass): Evidence | undefined {
  const words = new Set<string>()
  const add = (list: string[]): void => list.forEach((word) => word && words.add(word))
  for (const [, , list] of text.includes('lass') ? text.matchAll(ATTRIBUTE) : [])
    add(list.replace(TEMPLATE_TAG, ' ').split(/\s+/))
  const shorthand = /^(?:pug|jade|haml|slim)$/.test(extension)
    ? CHAIN
    : extension.startsWith('m') && text.includes('{') && BRACED
  for (const [, list] of shorthand ? text.matchAll(shorthand) : []) add(list.split(/ ?\.(?!\d)| /))
  for (const [, quoted, plain] of text.matchAll(STRING)) {
    const string = quoted ?? plain
    const list = MAY_HOLD_CLASS.test(string) && !string.includes('://') ? string.trim().split(/\s+/) : []
    // Alone, `"top-10"` is as likely a slug.
    if ((list.length > 1 || /-\d{3}$|:/.test(string)) && list.every(isClass)) add(list)
  }
  for (const [, array, items] of /^(?:json[c5]?|ya?ml|toml|php)$/.test(extension) ? text.matchAll(ARRAY) : []) {
    const list = (array ?? items.replace(/^[ \t]*- /gm, '')).split(/["',\s]+/).filter(Boolean)
    if (list.length > 1 && MAY_HOLD_CLASS.test(array ?? items) && list.every(isClass)) add(list)
  }

  const classes = [...words].filter(isClass)
  if (classes.length === 0) return undefined
  const telling = classes.filter((name) => !SHARED_NAME.test(name))
  const others = [...words].filter((word) => !isClass(word))
  const rivals = others.filter((word) => OTHER_FRAMEWORK.test(word)).length
  const isClear =
    rivals > 0
      ? telling.length >= 3 && telling.length > rivals
      : telling.length >= 2 ||
        (telling.length === 1 && classes.length >= others.length) ||
        (others.length === 0 && classes.filter((name) => name.includes('-')).length >= 2)
  if (isClear) return { classes, telling, strength: 'clear' }
  if (rivals > 0) return undefined
  const isLikely = telling.length > 0 || (classes.length >= others.length && classes.some((name) => name.includes('-')))
  return { classes, telling, strength: isLikely ? 'likely' : 'faint' }
}
