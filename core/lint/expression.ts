import { type ClassLists, HOLE } from './words'

/** What the strings at one level of brackets are. */
export type Meaning =
  /** Class lists. In an object the keys are, as `clsx` reads it. */
  | 'lists'
  /** Class lists. In an object the values are, as `cva` and `tv` read it. */
  | 'recipe'
  /** An item of `compoundVariants`, where only `class` and `className` hold classes. */
  | 'compound'
  | 'other'

const LIST_HELPERS = ['cn', 'cx', 'clsx', 'classnames', 'classNames', 'twMerge', 'twJoin']
const RECIPE_HELPERS = ['cva', 'tv']
export const HELPERS: ReadonlyMap<string, Meaning> = new Map([
  ...LIST_HELPERS.map((name) => [name, 'lists'] as const),
  ...RECIPE_HELPERS.map((name) => [name, 'recipe'] as const),
])

const KEY_MEANINGS = new Map<string, Meaning>([
  ['defaultVariants', 'other'],
  ['responsiveVariants', 'other'],
  ['compoundVariants', 'compound'],
  ['compoundSlots', 'compound'],
])

/** Deeper code is skipped, which bounds the call stack. */
const MAX_DEPTH = 64

const TOKEN = /[\w$]+|\/[/*]|[=!]==?|=>|\?[.?]|\S/g
const PLAIN_TEXT = /[^"'`$\\\n]*/y
const COMPARISON = /^[=!]==?$/
/** After a string, an array or an object, these show that it is tested or changed, and is not the list itself. */
const USED_OTHERWISE = /\s*(?:[=!]=|in\b|\[|\.(?!join|filter|trim|split|concat))/y
const JOINED_TO_MORE = /\s*\+\s*(?!\s|['"`]\s)/y

/**
 * Follows a JavaScript expression just far enough to tell which of its strings are class lists: those in
 * `a ? 'p-1' : 'p-2'` and `cn(['flex'])`, and not those in `size === 'sm'`, `t('flux')` and `styles['card']`.
 */
export class ExpressionReader {
  offset = 0
  private depth = 0
  private end = 0

  constructor(
    private readonly text: string,
    private readonly lists: ClassLists,
  ) {}

  /** Reads to the closing bracket or to `end`. As `single`, it also stops where one value does. */
  read(start: number, end: number, meaning: Meaning, single = false): void {
    this.offset = start
    this.end = end
    this.readLevel(meaning, single ? 'single' : 'list')
  }

  private readLevel(outer: Meaning, shape: 'list' | 'object' | 'single'): void {
    if (++this.depth > MAX_DEPTH) this.offset = this.end
    const atKey = outer === 'lists' ? 'lists' : 'other'
    let meaning = shape === 'object' ? atKey : outer
    let isKey = shape === 'object'
    let previous = ''
    let previousEnd = this.offset

    for (let token; (token = this.nextToken()) && !')]}'.includes(token);) {
      const start = this.offset - token.length
      if (token === '//' || token === '/*') {
        this.skipPast(token === '//' ? '\n' : '*/')
        continue
      }
      if (shape === 'single' && this.endsValue(previous, previousEnd, token, start)) {
        this.offset = start
        break
      }
      if (token === '"' || token === "'" || token === '`') {
        const isList = meaning !== 'compound' && !COMPARISON.test(previous) && previous !== 'case'
        const isTagged = token === '`' && start === previousEnd && isOperand(previous)
        this.readString(token, isList && !isTagged ? meaning : 'other', previous === '+' ? previousEnd - 1 : -1)
      } else if (token === '(') {
        this.readLevel(isOperand(previous) ? (HELPERS.get(previous) ?? 'other') : meaning, 'list')
      } else if (token === '[') {
        this.readLiteral(isOperand(previous) || previous === '?.' ? 'other' : meaning, 'list')
      } else if (token === '{') {
        const isBlock = previous === '=>' || previous === ')'
        this.readLiteral(isBlock ? 'other' : meaning, isBlock ? 'list' : 'object')
      } else if (shape === 'object' && token === ',') {
        isKey = true
        meaning = atKey
      } else if (isKey && token === ':') {
        isKey = false
        meaning = meaningOfValue(outer, previous)
      }
      previous = token
      previousEnd = this.offset
    }
    this.depth--
  }

  /** A value ends at a comma or a semicolon, and where a second one starts with no operator between them. */
  private endsValue(previous: string, previousEnd: number, token: string, start: number): boolean {
    return token === ',' || token === ';' || (start > previousEnd && isOperand(previous) && /^[\w$]/.test(token))
  }

  private readLiteral(meaning: Meaning, shape: 'list' | 'object'): void {
    const count = this.lists.count
    this.readLevel(meaning, shape)
    if (this.isNext(USED_OTHERWISE)) this.lists.truncate(count)
  }

  /** `plus` is the offset of a `+` that joins the string to what stands before it, or -1. */
  private readString(quote: string, meaning: Meaning, plus: number): void {
    const { text } = this
    const start = this.offset
    let list = ''
    let from = start
    while (this.skipPlainText() && text[this.offset] !== quote) {
      const character = text[this.offset]
      // A quote in a regular expression or in JSX text opens no string.
      if (character === '\n' && quote !== '`') return
      if (character === '$' && quote === '`' && text[this.offset + 1] === '{') {
        const hole = this.offset
        this.offset += 2
        // In `bg-${dark ? 'black' : 'white'}` the strings are parts of a class.
        this.readLevel(hole === start || /\s/.test(text[hole - 1]) ? meaning : 'other', 'list')
        list += text.slice(from, hole) + HOLE.repeat(this.offset - hole)
        from = this.offset
      } else {
        this.offset += character === '\\' ? 2 : 1
      }
    }
    list += text.slice(from, this.offset++)
    if (meaning === 'other' || this.isNext(USED_OTHERWISE)) return

    const isJoinedBefore = plus >= 0 && !/\s['"`]\s*$/.test(text.slice(Math.max(0, plus - 40), plus))
    const after = this.isNext(JOINED_TO_MORE) ? HOLE : ''
    if (isJoinedBefore) this.lists.add(HOLE + list + after, start - 1)
    else this.lists.add(list + after, start)
  }

  /** Moves to the next character that may end a string or a part of it. False if the text has ended. */
  private skipPlainText(): boolean {
    if (this.offset >= this.end) return false
    PLAIN_TEXT.lastIndex = this.offset
    PLAIN_TEXT.test(this.text)
    this.offset = Math.min(PLAIN_TEXT.lastIndex, this.end)
    return this.offset < this.end
  }

  private nextToken(): string | undefined {
    TOKEN.lastIndex = this.offset
    const token = TOKEN.exec(this.text)?.[0]
    const isInside = token !== undefined && TOKEN.lastIndex <= this.end
    this.offset = isInside ? TOKEN.lastIndex : Math.max(this.offset, this.end)
    return isInside ? token : undefined
  }

  private skipPast(closer: string): void {
    const index = this.text.indexOf(closer, this.offset)
    this.offset = index < 0 ? this.text.length : index + closer.length
  }

  private isNext(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset
    return pattern.test(this.text)
  }
}

function isOperand(token: string): boolean {
  return /^[\w$)\]}'"`]/.test(token)
}

function meaningOfValue(object: Meaning, key: string): Meaning {
  if (object === 'recipe') return KEY_MEANINGS.get(key) ?? 'recipe'
  return object === 'compound' && (key === 'class' || key === 'className') ? 'recipe' : 'other'
}
