import { ByteSet } from './byte-set'
import { SPACE_ESCAPE_LETTERS, WHITESPACE } from './bytes'
import { Escape } from './escapes'
import { SyntaxName } from './syntax-name'

/** What sets a kind of file apart. The bytes are added to those that every kind has. */
class Traits {
  hasTags: bool = true
  before: string = ''
  after: string = ''
  prefixes: string[] = []
  escape: Escape = Escape.None
}

/** Where a class may stand in one kind of file. */
export class Syntax {
  /** The bytes that may come before a class. A word follows a letter only where that is an escape such as `\n`. */
  readonly before: ByteSet
  /** The bytes that may come after a class. */
  readonly after: ByteSet
  /** A word that starts with one of these bytes needs a closer look. */
  readonly irregularStarts: ByteSet
  /** What may be joined to the front of a class, as in Svelte's `class:flex`. */
  readonly prefixes: string[]
  /** The one beside those of strings and of HTML, which every syntax has. */
  readonly escape: Escape
  /** A class attribute may hold the tags of a template language. */
  readonly hasTags: bool

  constructor(traits: Traits) {
    // These few bytes on either side keep `(container)` and `table,` in code from counting as classes.
    this.before = new ByteSet(WHITESPACE + SPACE_ESCAPE_LETTERS + '"\'`.>}' + traits.before)
    this.after = new ByteSet(WHITESPACE + '"\'`<=\\]{' + traits.after)
    let starts = '['
    for (let index = 0; index < traits.prefixes.length; index++) starts += traits.prefixes[index].charAt(0)
    this.irregularStarts = new ByteSet(starts)
    this.prefixes = traits.prefixes
    this.hasTags = traits.hasTags
    this.escape = traits.escape
  }
}

/** By `SyntaxName`. */
export const SYNTAXES = new StaticArray<Syntax>(SyntaxName.Stylesheet)

SYNTAXES[SyntaxName.Script] = new Syntax({ hasTags: false })
SYNTAXES[SyntaxName.Markup] = new Syntax({ prefixes: ['class:'], escape: Escape.BracketTag })
SYNTAXES[SyntaxName.Twig] = new Syntax({ prefixes: ['class:'] })
// `<a class:hidden>` needs no value.
SYNTAXES[SyntaxName.Svelte] = new Syntax({ after: '>', prefixes: ['class:'] })
// Attribute lists: `{.flex.p-2}`.
SYNTAXES[SyntaxName.Markdown] = new Syntax({ before: '{', after: '.}' })
// `@if($wide)flex` and `@@md:flex`.
SYNTAXES[SyntaxName.AtTemplate] = new Syntax({ before: ')', escape: Escape.DoubledAt })
// Unquoted classes: `a.flex.p-2#id(href)`, `%w[flex p-2]`, `~w(flex)`, `[:div.flex]`, `:flex`.
SYNTAXES[SyntaxName.Shorthand] = new Syntax({
  before: '([{#=,|',
  after: '.#([)},;|>',
  prefixes: [':', '[', '[:', 'class:'],
})
