// Before version 3, Tailwind purged the rules of its preflight whose attribute no file had, such as `[type='search']`.
// weftcss prints them, which changes nothing while no page has that attribute.

/** Browsers and libraries set `open`, `data-*` and `aria-*` without spelling them out. */
const TRACEABLE = /^\[(?:(type|role)="([a-z-]+)"|(?!open\]|data-|aria-)([a-z-]+))\]$/

export class Attributes {
  /** By the attribute's test in a selector. */
  private readonly unseen = new Map<string, { inSource: RegExp; inBundle: RegExp }>()

  constructor(tests: Iterable<string>) {
    for (const test of tests) {
      const [, name, value, flag] = TRACEABLE.exec(test) ?? []
      if (!value && !flag) continue
      const inSource = new RegExp(value ? `["'\`=]${value}(?![\\w-])` : `(?<![\\w-])${flag}(?![\\w-])`, 'i')
      // A bundled framework names every type of input, so there the value counts only beside its attribute.
      const inBundle = value ? new RegExp(`\\b${name}["']?\\s*[=:,]\\s*["'\`]?${value}(?![\\w-])`, 'i') : inSource
      this.unseen.set(test, { inSource, inBundle })
    }
  }

  search(text: string, isBundle: boolean): void {
    for (const [test, { inSource, inBundle }] of this.unseen)
      if ((isBundle ? inBundle : inSource).test(text)) this.unseen.delete(test)
  }

  isUnseen(test: string): boolean {
    return this.unseen.has(test)
  }
}
