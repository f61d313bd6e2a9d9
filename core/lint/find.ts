import { decodeText } from '../text'
import { ExpressionReader, HELPERS } from './expression'
import { ClassLists, HOLE, type Word } from './words'

/** Data and prose, where `class="..."` is a sample at most. */
const NOT_CODE = /^(?:json[c5]?|md|markdown|txt|svg|map|ya?ml|css|s[ac]ss|less)$/i

/** Each starts with a `c`, a `C` or a `t`, which lets the search skip most of the text. */
const SITE = new RegExp(
  [
    String.raw`([cC]lass(?:Names?|List|:list)?)\]?\s{0,9}(\+?=(?![=>])|:)\s{0,99}`,
    String.raw`classList\.(?:add|toggle|replace)\(`,
    String.raw`class(?<=setAttribute\(.class)["'],`,
    String.raw`\b(${[...HELPERS.keys()].join('|')})(?:<\w{1,40}>)?\(`,
  ].join('|'),
  'g',
)

/** The holes of template languages, JSX's and Svelte's among them. An unclosed one runs to the end. */
const TEMPLATE_HOLE = /<[%?][^]*?(?:[%?]>|$)|\{%[^]*?(?:%\}|$)|[$#]?\{[^]*?(?:\}+|$)|@\w+\s?\([^]*/g
/** Without one of these, an attribute holds neither a hole nor the end of a script's string. */
const MAY_HOLD_CODE = /[<{@'"`]/
const BOUND_ATTRIBUTE = /(?::|\[(?:ng)?)$/
/** Not the `/*` of a glob or a media type. A comment that is seen where there is none only hides a warning. */
const COMMENT = /\/(?<![^\s{]\/)(?:\/.*|\*[^]*?(?:\*\/|$))|<!--[^]*?(?:-->|$)/g
const CODE_SAMPLE = /^ *(`{3,}|~{3,})[^]*?(?:^ *\1|$(?![^]))|`[^`\n]*`(?!\})/gm

const blank = (part: string): string => ' '.repeat(part.length)

/** Finds the strings that are plainly class lists: `class`, `className`, `classList`, `cn()`, `cva()` and the like. */
function classListsIn(source: string | Uint8Array, extension: string): ClassLists {
  const lists = new ClassLists()
  if (NOT_CODE.test(extension)) return lists
  const whole = decodeText(source)
  const text = (extension === 'mdx' ? whole.replace(CODE_SAMPLE, blank) : whole).replace(COMMENT, blank)

  const reader = new ExpressionReader(text, lists)
  SITE.lastIndex = 0
  for (let site; (site = SITE.exec(text));) {
    const start = SITE.lastIndex
    const before = text.slice(Math.max(0, site.index - 3), site.index)
    const { 1: attribute, 2: operator, 3: helper } = site
    if (attribute === undefined) {
      reader.read(start, text.length, HELPERS.get(helper) ?? 'lists')
    } else if (!namesClasses(attribute, before, operator)) {
      continue
    } else if (operator === '=' && text[start - 1] === '=' && `"'`.includes(text[start]) && !before.endsWith('.')) {
      const close = text.indexOf(text[start], start + 1)
      if (close < 0) continue
      if (BOUND_ATTRIBUTE.test(before)) reader.read(start + 1, close, 'lists')
      else lists.add(withHoles(text.slice(start + 1, close), text[close + 1]), start + 1)
      reader.offset = close
    } else if (text[start] === '\\') {
      // Markup in a string: `"<p class=\"flex\">"`.
      const close = text.indexOf('\\', start + 1)
      if (close > 0) lists.add(withHoles(text.slice(start + 2, close), undefined), start + 2)
      reader.offset = close
    } else {
      // `classNames={{ base: '...' }}` gives a list for each part of a component.
      const meaning = attribute.endsWith('Names') ? 'recipe' : 'lists'
      if (text[start] === '{' && text[start - 1] === '=') reader.read(start + 1, text.length, meaning)
      else reader.read(start, text.length, meaning, true)
    }
    SITE.lastIndex = Math.max(start, reader.offset)
  }
  return lists
}

export function findClassWords(source: string | Uint8Array, extension: string): Word[] {
  return classListsIn(source, extension).words()
}

/** What a bundler keeps with a module: the names alone. Their places are found again for the rare warning. */
export type ClassUsage = readonly string[]

export function findClassLists(source: string | Uint8Array, extension: string): ClassUsage | undefined {
  const lists = classListsIn(source, extension)
  const names = lists.count > 0 ? lists.names() : []
  return names.length > 0 ? names : undefined
}

/** `iconClassName` and `active-class` do. `subclass`, and the `errorClass` of a script, do not. */
function namesClasses(attribute: string, before: string, operator: string): boolean {
  if (attribute === 'Class') return before.endsWith('[ng')
  if (attribute === 'class' && operator === ':') return /[\s{,(]$/.test(before)
  return attribute[0] === 'C' || !/[\w$]$/.test(before)
}

function withHoles(value: string, next: string | undefined): string {
  if (next !== '+' && !MAY_HOLD_CODE.test(value)) return value
  // In a script's `'<p class="a ' + b + '">'`, the value is code from its first quote on.
  const code = value.search(/['"`]\s*[+.]\s/)
  const list = code < 0 ? value : value.slice(0, code) + HOLE
  const joined = next === '+' ? HOLE : ''
  return list.replace(TEMPLATE_HOLE, (hole) => (hole.startsWith('{%') ? ' ' : HOLE).repeat(hole.length)) + joined
}
