import type { DesignSystem } from '../design/design-system'
import { isClass } from '../design/is-class'
import { once } from '../once'
import type { CompiledStylesheet } from '../design/stylesheet'
import { exampleOf } from './assembled'
import { classesInStylesheet } from './defined'
import type { ClassUsage } from './find'
import { Speller } from './spelling'
import { HOLE } from './words'

/** Answers are remembered between rebuilds, up to this many. */
const MOST_ANSWERS = 20_000

/** What one root stylesheet knows. Its names take long to list, so that waits for the first question. */
class KnownNames {
  private readonly vocabulary = once(() => vocabularyOf(this.root.design))
  private readonly speller = once(() => new Speller(this.root.design, this.vocabulary()))
  private readonly classNames = once(() => [...this.root.design.classNames()])
  /** The classes that are in the output whatever the sources hold: safelisted ones, and the stylesheet's own. */
  readonly unconditionalClasses = once(() => classesInStylesheet(this.root.render([]).css))
  private readonly answers = new Map<string, string | undefined>()
  private readonly unknown = new WeakMap<ClassUsage, ClassUsage>()

  constructor(private readonly root: CompiledStylesheet) {}

  /** The names of a file that give no CSS. A rebuild asks again about every file, though few have changed. */
  unknownIn(usage: ClassUsage): ClassUsage {
    let names = this.unknown.get(usage)
    if (!names)
      this.unknown.set(usage, (names = usage.filter((name) => name.includes(HOLE) || !this.root.affects(name))))
    return names
  }

  /** The class that a misspelt word was meant to be, or one that an assembled word could give. */
  suggest(word: string): string | undefined {
    if (!this.answers.has(word)) {
      if (this.answers.size === MOST_ANSWERS) this.answers.clear()
      this.answers.set(word, this.findSuggestion(word, this.root.design))
    }
    return this.answers.get(word)
  }

  private findSuggestion(word: string, design: DesignSystem): string | undefined {
    if (word.includes(HOLE)) return exampleOf(word, design, (start) => this.classesThatStart(start))
    // A blocklisted class is spelt right.
    return isClass(design, word) ? undefined : this.speller().correct(word)
  }

  private classesThatStart(start: string): string[] {
    // Most projects have a `card-${kind}`, which must not cost them the whole list.
    const isPossible = wordsOf(start).every((word) => this.vocabulary().has(word))
    return isPossible ? this.classNames().filter((name) => name.startsWith(start)) : []
  }
}

const wordsOf = (name: string): string[] => name.split('-').filter(Boolean)

/** The words of which the known classes and variants are made. */
function vocabularyOf(design: DesignSystem): ReadonlySet<string> {
  const names = [...(design.classNameParts?.() ?? design.classNames()), ...design.variantNames()]
  return new Set(wordsOf(names.join('-')))
}

const knownNames = new WeakMap<CompiledStylesheet, KnownNames>()

export function knownNamesOf(root: CompiledStylesheet): KnownNames {
  if (!knownNames.has(root)) knownNames.set(root, new KnownNames(root))
  return knownNames.get(root)!
}
