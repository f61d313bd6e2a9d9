/** The hexadecimal digits of webpack and Rollup. */
const DIGITS = /(?<=^|[.\-_~/])(?:(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{8,}|\d{16,})(?=[.\-_]|$)/g
/** The eight letters of Vite and esbuild, which have a capital where no word would. */
const LETTERS = /(?<=[.-])[\w-]{8}(?=\.\w+$)/
const WORDS = /^(?:[A-Z]?[a-z]{2,}|[\d_-])*$|^[^A-Z]*$/

/** `app.3f2a9c1b.css` gives `app.#.css`. */
export function withoutHash(name: string): string {
  return name.replace(DIGITS, '#').replace(LETTERS, (found) => (WORDS.test(found) ? found : '#'))
}

/** A URL with no hash in the name of its file, or as its query. What lies on another host is left as it is. */
export function normalUrl(url: string): string {
  if (/^(?:[a-z][\w+.-]*:|\/\/|#)/i.test(url)) return url
  const [, folder, name, rest] = /^(?:\.\/)?([^?#]*\/)?([^?#]*)([^]*)$/.exec(url)!
  return (folder ?? '') + withoutHash(name) + rest.replace(/^\?(?:\w+=)?[\da-f]{8,}(?=#|$)/, '')
}
