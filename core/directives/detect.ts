const AT_RULES =
  'tailwind|theme|apply|utility|variants?|custom-variant|source|reference|config|plugin|screen|responsive'
const OURS = String.raw`@(?:${AT_RULES})(?![\w-])|(?<![\w-])(?:theme|config|screen|--theme|--spacing|--alpha)\(`
const OURS_OR_IMPORT = new RegExp(`${OURS}|@import`, 'i')
/** Comments, escapes, strings and URLs are matched so that what stands in them is passed over. */
const TOKEN = new RegExp(
  String.raw`/\*[^]*?(?:\*/|$)|\\[^]|"[^"\n]*"|'[^'\n]*'|url\([^()"']*\)|(${OURS})|@import\s*((?:"[^"\n]*"|'[^'\n]*'|[^;"'@])*)`,
  'gi',
)

/** Without parsing, the parameters of each `@import`, or `true` if the text uses a directive or a function of ours. */
export function findDirectives(text: string): true | string[] {
  const imports: string[] = []
  if (!OURS_OR_IMPORT.test(text)) return imports
  for (const [, ours, params] of text.matchAll(TOKEN)) {
    if (ours) return true
    if (params !== undefined) imports.push(params.replace(/^(?:\/\*[^]*?\*\/\s*)+/, '').trim())
  }
  return imports
}

/** False for a stylesheet that is sure to need no compiling. One that only imports others may turn out not to. */
export function hasDirectives(text: string): boolean {
  const found = findDirectives(text)
  return found === true || found.length > 0
}
