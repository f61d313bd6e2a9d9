// Finds names in any text by plain search, so that it shares no guess with the engine's extractor.

const RUN = /[\w-]+/g
const ENTITIES: Record<string, string | undefined> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
const ESCAPE = /\\+(?:u([\da-f]{4})|x([\da-f]{2})|([nrt])|(["'/]))|&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi
/** `bg-${`, `'bg-' +`, `bg-{{`, `bg-<%` and their like, with what follows the part that is filled in. */
const ASSEMBLED =
  /(?<![\w:-])([a-z-][\w:-]{0,80}-)(?:(?:[$#]?\{[^{}\n]{0,200}\}|\{\{[^\n]{0,200}?\}\}|<[%?][^\n]{0,200}?[%?]>|\$\w+|%s)([\w-]*)|["'`]\s*(?:[+~]|\.concat\(|\.\s*\$)|(?=[$#]?\{))/g

export class NameFinder {
  /** Each name under its longest run of letters, digits and dashes, with where in the name that starts. */
  private readonly byRun = new Map<string, { name: string; offset: number }[]>()
  private readonly names: ReadonlySet<string>
  private readonly assembled = new Map<string, string[]>()

  constructor(names: ReadonlySet<string>) {
    this.names = names
    for (const name of names) {
      const [run] = [...name.matchAll(RUN)].sort((a, b) => b[0].length - a[0].length)
      const [text, offset] = run ? [run[0], run.index] : ['', 0]
      if (!this.byRun.get(text)?.push({ name, offset })) this.byRun.set(text, [{ name, offset }])
    }
  }

  /** Calls `found` for each place where a name stands whole. */
  find(text: string, found: (name: string, start: number) => void): void {
    for (const { name } of this.byRun.get('') ?? []) if (text.includes(name)) found(name, text.indexOf(name))
    for (const { 0: run, index } of text.matchAll(RUN)) {
      for (const { name, offset } of this.byRun.get(run) ?? [])
        if (text.startsWith(name, index - offset) && this.standsWhole(text, index - offset, name))
          found(name, index - offset)
    }
  }

  /** The names that the text may put together, under the start that they share. */
  findAssembled(text: string): Map<string, string[]> {
    const found = new Map<string, string[]>()
    for (const [, start, end = ''] of text.matchAll(ASSEMBLED)) {
      const key = `${start} ${end}`
      if (!this.assembled.has(key))
        this.assembled.set(
          key,
          [...this.names].filter((name) => name.startsWith(start) && name.endsWith(end)),
        )
      found.set(start, [...(found.get(start) ?? []), ...this.assembled.get(key)!])
    }
    return found
  }

  has(name: string): boolean {
    return this.names.has(name)
  }

  /** `p-2` does not stand in `md:p-2` or `p-2.5`, where those are known names. It does in Svelte's `class:p-2`. */
  private standsWhole(text: string, start: number, name: string): boolean {
    const end = start + name.length
    if (/[\w-]/.test(text[start - 1] ?? '') || /[\w-]/.test(text[end] ?? '')) return false
    // `w-1/7` and `p-2.25` are other names, whether they have CSS or not.
    if (/\d$/.test(name) && /^[./]\d+(?![\w-])/.test(text.slice(end, end + 8))) return false
    if (!/[:!]/.test(text[start - 1] ?? '') && !/[./:!]/.test(text[end] ?? '')) return true
    const before = /[^\s"'`<]*$/.exec(text.slice(Math.max(0, start - 100), start))![0]
    const after = /^[^\s"'`>]*/.exec(text.slice(end, end + 100))![0]
    return !this.names.has(before + name + after)
  }
}

/** Undoes the escapes of scripts and markup: `\u003e` and `&gt;` give `>`. */
export function unescapeText(text: string): string {
  return text.replace(ESCAPE, (all, unicode, byte, space, quote, hex, decimal, entity) => {
    const code = decimal ? Number(decimal) : parseInt(unicode ?? byte ?? hex, 16)
    return space
      ? ' '
      : (quote ?? (entity ? (ENTITIES[entity] ?? all) : code <= 0x10ffff ? String.fromCodePoint(code) : all))
  })
}
