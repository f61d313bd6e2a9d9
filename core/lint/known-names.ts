import type { DesignSystem } from '../design'
import type { CompiledStylesheet } from '../stylesheet'
import { exampleOf } from './assembled'
import { classesInStylesheet } from './defined'
import { Speller } from './spelling'
import { HOLE } from './words'

/** Answers are remembered between rebuilds, up to this many. */
const MOST_ANSWERS = 20_000

/** What one root stylesheet knows. Its names take long to list, so that waits for the first question. */
class KnownNames {
  private classNames?: string[]
  private speller?: Speller
  private unconditional?: string[]
  private readonly answers = new Map<string, string | undefined>()

  constructor(private readonly root: CompiledStylesheet) {}

  /** The class that a misspelt word was meant to be, or one that an assembled word could give. */
  suggest(word: string): string | undefined {
    if (!this.answers.has(word)) {
      if (this.answers.size === MOST_ANSWERS) this.answers.clear()
      this.answers.set(word, this.findSuggestion(word, this.root.design))
    }
    return this.answers.get(word)
  }

  /** The classes that are in the output whatever the sources hold: safelisted ones, and the stylesheet's own. */
  unconditionalClasses(): readonly string[] {
    return (this.unconditional ??= classesInStylesheet(this.root.render([]).css))
  }

  private findSuggestion(word: string, design: DesignSystem): string | undefined {
    const classNames = (this.classNames ??= [...design.classNames()])
    if (word.includes(HOLE)) return exampleOf(word, design, classNames)
    // A blocklisted class is spelt right.
    if (design.generate(word).length > 0) return undefined
    return (this.speller ??= new Speller(design, classNames)).correct(word)
  }
}

const knownNames = new WeakMap<CompiledStylesheet, KnownNames>()

export function knownNamesOf(root: CompiledStylesheet): KnownNames {
  if (!knownNames.has(root)) knownNames.set(root, new KnownNames(root))
  return knownNames.get(root)!
}
