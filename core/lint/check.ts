import type { Source, Span } from '../css/ast'
import { type Diagnostic, warning } from '../diagnostics/diagnostic'
import type { CompiledStylesheet } from '../design/stylesheet'
import { decodeText } from '../text'
import { type FileWords, findWholeNames, fits, type WholeNames } from './assembled'
import { type ClassUsage, findClassWords } from './find'
import { knownNamesOf } from './known-names'
import { looksLikeUtility } from './no-root'
import { HOLE, type Word } from './words'

export interface ClassListCheck {
  files: Iterable<{ file: string; usage: ClassUsage }>
  roots: readonly CompiledStylesheet[]
  /** Called only for a file with a suspect in it. */
  readSource(file: string): string | Uint8Array | undefined
  /** The classes of the build's other stylesheets. Called only if there is a suspect. */
  definedElsewhere(): Iterable<string>
  /** The words of each file that the roots read. Called only for a class that is assembled at run time. */
  wordsOfFiles?(): Iterable<FileWords>
  /** A string must equal the class as it is written. */
  ignore?: readonly (string | RegExp)[]
}

/** Classes that give no CSS and are meant for variants to find, and words that no utility resembles. */
const NO_SUSPECT = /^(?:(?:group|peer)(?:\/.*)?|dark|light|not-prose|.{1,2}|js-.*|[^[(]*__.*|[A-Z].*)$/

/** Warns of misspelt classes, of classes assembled at run time, and of utilities in a build with no root. */
export function checkClassLists(check: ClassListCheck): Diagnostic[] {
  const checker = new Checker(check)
  return check.roots.length > 0 ? checker.checkWords() : checker.checkForMissingRoot()
}

export function matchesAny(patterns: readonly (string | RegExp)[], name: string): boolean {
  return patterns.some((pattern) => (typeof pattern === 'string' ? pattern === name : name.search(pattern) >= 0))
}

class Checker {
  private defined?: Set<string>
  private readonly wholeNames = new Map<string, WholeNames>()
  private lastRead?: { source: Source; words: Map<string, Word> }

  constructor(private readonly check: ClassListCheck) {}

  checkWords(): Diagnostic[] {
    const suggestions = new Map<string, string | undefined>()
    const warnings: Diagnostic[] = []
    for (const { file, usage } of this.check.files) {
      for (const name of this.check.roots.reduce((names, root) => knownNamesOf(root).unknownIn(names), usage)) {
        if (!suggestions.has(name)) suggestions.set(name, this.suggestionFor(name))
        const suggestion = suggestions.get(name)
        const found = suggestion === undefined ? undefined : this.warningFor(file, name, suggestion)
        if (found) warnings.push(found)
      }
    }
    return warnings
  }

  checkForMissingRoot(): Diagnostic[] {
    for (const { file, usage } of this.check.files) {
      for (const name of usage) {
        if (!looksLikeUtility(name) || name.includes(HOLE) || this.isIgnored(name) || this.definedClasses().has(name))
          continue
        const at = this.spanOf(file, name)
        if (!at || hasSelector(at.source, name)) continue
        const message =
          `\`${name}\` and other utility classes will get no CSS, because no stylesheet of this build asks for utilities. ` +
          'Put `@import "tailwindcss";` in a stylesheet, and import that from your entry or root layout.'
        return [warning('no-root-stylesheet', message, { at })]
      }
    }
    return []
  }

  private suggestionFor(name: string): string | undefined {
    const { roots } = this.check
    const isAssembled = name.includes(HOLE)
    if (!isAssembled && name.includes('\\')) return undefined
    if (NO_SUSPECT.test(name) || this.isIgnored(name)) return undefined

    const suggestion = roots.map((root) => knownNamesOf(root).suggest(name)).find(Boolean)
    if (suggestion === undefined) return undefined
    if (!isAssembled) return this.definedClasses().has(name) ? undefined : suggestion
    const provided = [...this.definedClasses(), ...roots.flatMap((root) => knownNamesOf(root).unconditionalClasses())]
    return provided.some((other) => fits(name, other)) ? undefined : suggestion
  }

  private warningFor(file: string, name: string, suggestion: string): Diagnostic | undefined {
    const at = this.spanOf(file, name)
    if (!at) return undefined
    if (!name.includes(HOLE)) {
      if (hasSelector(at.source, name)) return undefined
      return warning('misspelt-class', `The class \`${name}\` gives no CSS. Did you mean \`${suggestion}\`?`, { at })
    }

    const written = at.source.text.slice(at.start, at.end)
    if (this.isIgnored(written) || this.isListedIn(at.source, name)) return undefined
    const whole = this.wholeNamesFor(name)
    if (whole.isListed) return undefined
    const shown = written.length > 60 || /["'`\n]/.test(written) ? name.replaceAll(HOLE, '${…}') : written
    const fix = /[[(]/.test(name.slice(0, name.indexOf(HOLE)))
      ? 'Set a CSS variable in `style`, and use it in a whole class, such as `w-[var(--width)]`.'
      : `Choose between whole names, such as \`${suggestion}\`, or safelist them with \`@source inline()\`.`
    const examples = whole.names.slice(0, 2).map((each) => `\`${each}\``)
    const result =
      examples.length === 0
        ? ' and gives it no CSS'
        : `. It is styled only where it gives a name that stands whole elsewhere, such as ${examples.join(' or ')}`
    const message = `The class \`${shown}\` is assembled at run time, so the build cannot see it${result}. ${fix}`
    return warning('assembled-class', message, { at })
  }

  private wholeNamesFor(pattern: string): WholeNames {
    const { check, wholeNames } = this
    const isClass = (name: string): boolean => check.roots.some((root) => root.affects(name))
    if (!wholeNames.has(pattern))
      wholeNames.set(pattern, findWholeNames(pattern, check.wordsOfFiles?.() ?? [], isClass))
    return wholeNames.get(pattern)!
  }

  /** People list the possible classes in a comment beside the code that assembles them. */
  private isListedIn({ text }: Source, pattern: string): boolean {
    const comments = text.match(/\/\/ .*|\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$)/g) ?? []
    const words = comments.flatMap((comment) => comment.split(/[\s"'`,]+/))
    return words.some((word) => fits(pattern, word) && this.check.roots.some((root) => root.affects(word)))
  }

  private isIgnored(name: string): boolean {
    return matchesAny(this.check.ignore ?? [], name)
  }

  private definedClasses(): ReadonlySet<string> {
    const { check } = this
    return (this.defined ??= new Set([
      ...check.definedElsewhere(),
      ...check.roots.flatMap((root) => [...root.definedClasses()]),
    ]))
  }

  private spanOf(file: string, name: string): Span | undefined {
    if (this.lastRead?.source.file !== file) {
      const text = decodeText(this.check.readSource(file) ?? '')
      const words = findClassWords(text, file.slice(file.lastIndexOf('.') + 1).toLowerCase())
      this.lastRead = { source: { file, text }, words: new Map(words.map((word) => [word[0], word])) }
    }
    const word = this.lastRead.words.get(name)
    return word && { source: this.lastRead.source, start: word[1], end: word[2] }
  }
}

/** A `<style>` block, a `querySelector()` or a variant such as `[&_.name]` shows that the name is meant. */
function hasSelector({ text }: Source, name: string): boolean {
  for (let index = text.indexOf(`.${name}`); index >= 0; index = text.indexOf(`.${name}`, index + 1)) {
    if (!/[\w-]/.test(text[index + name.length + 1] ?? '')) return true
  }
  return false
}
