const STANDARD = new RegExp(
  `^(?::(?:${[
    'active|any-link|autofill|checked|default|defined|dir|disabled|empty|enabled|focus(?:-visible|-within)?|fullscreen|has|host',
    'hover|in-range|indeterminate|is|lang|link|modal|not|open|optional|out-of-range|placeholder-shown|popover-open|read-only',
    'read-write|required|root|scope|state|target|(?:user-)?(?:in)?valid|visited|where|(?:first|last|only|nth|nth-last)-(?:child|of-type)',
  ].join('|')})|::(?:${[
    'after|backdrop|before|cue|details-content|file-selector-button|first-letter|first-line|highlight|marker|part|placeholder',
    'selection|slotted|view-transition[\\w-]*|-webkit-[\\w-]+',
  ].join('|')}))$`,
)

/** Whether every current browser reads it. One that does not drops the whole rule, with the other selectors of its list. */
export function isKnownPseudo(name: string): boolean {
  return STANDARD.test(name)
}

const PREFIXED: [RegExp, string][] = [
  [/::-(?:webkit-input|moz|ms-input)-placeholder(?![\w-])|:-ms-input-placeholder/g, '::placeholder'],
  [/:-moz-placeholder(?![\w-])/g, '::placeholder'],
  [/::-(?:webkit-file-upload-button|ms-browse)/g, '::file-selector-button'],
  [/:-(?:webkit|moz|ms)-full-?screen/g, ':fullscreen'],
  [/:-(?:webkit|moz)-any\(/g, ':is('],
  [/:-(?:webkit|moz|ms|o)-(?=selection|backdrop|read-only|read-write|autofill|any-link|placeholder-shown)/g, ':'],
]

/** The standard selectors for which Autoprefixer or Lightning CSS may have written this one. */
export function unprefixedSelectors(selector: string): string[] {
  if (!selector.includes(':-')) return []
  const unprefixed = (text: string): string =>
    PREFIXED.reduce((result, [pattern, name]) => result.replace(pattern, name), text)
  const shown = selector.replace(/(?<!:):-(?:moz|ms-input)-placeholder(?![\w-])/g, ':placeholder-shown')
  return [...new Set([unprefixed(selector), unprefixed(shown)])].filter((text) => text !== selector)
}
