import { unescapeIdentifier } from '../css/escape'

const CLASS_SELECTOR = /\.((?:-?[a-z_\x80-\uffff]|-?(?=\\))(?:[\w\x80-\uffff-]|\\[\da-f]{1,6} |\\[^\n]){0,256})/gi

/**
 * The class names that a stylesheet mentions. It is not parsed, so that Sass and broken CSS do too. The odd
 * file extension comes along, which can only hide a warning.
 */
export function classesInStylesheet(text: string): string[] {
  const names = new Set<string>()
  for (const [, name] of text.matchAll(CLASS_SELECTOR)) names.add(unescapeIdentifier(name))
  return [...names]
}
