// Which variables and animations can have an effect. Those of a class that was saved go with it.
import { variablesIn } from '../../../core/css/variables'
import { once } from '../../../core/once'
import type { Definition, Rule } from '../rules/cascade'
import type { Settings } from '../rules/settings'

/** Only Tailwind's own rules read these. */
export const isPrivate = (variable: string): boolean => variable.startsWith('--tw-')

/** Minifiers that join or split a shorthand do not count that it resets these. */
const RESET = /^(?:-\w+-)?(?:border-image|column-width|animation-(?:timeline|range)|transition-behavior)/
const familyOf = (property: string): string => RESET.exec(property)![0].replace(/^-\w+-/, '')

/** Early releases of Tailwind 4 read these of every font, set or not. */
const FONT_OPTION = /--font-(?:feature|variation)-settings$/

export class Liveness {
  /** Of the properties in `RESET`, those that some rule gives a value. */
  private readonly given = new Set<string>()
  private readonly read = new Set<string>()
  /** The variables that get another value than `initial`, which is to have none. */
  private readonly set = new Set<string>()
  private readonly words = new Set<string>()
  /** The values of each variable, and of each animation, which count once that does. */
  private readonly waiting = new Map<string, string[]>()
  private readonly isHeld: (name: string) => boolean
  private readonly followHeld = once(() =>
    this.follow(new Set([...this.waiting].flatMap(([name, values]) => (this.isHeld(name) ? values : [])))),
  )

  /** `isHeld` tells whether the project's files may use a name. */
  constructor(rules: Iterable<Rule>, definitions: readonly Definition[], isHeld: (name: string) => boolean) {
    this.isHeld = isHeld
    const used = new Set<string>()
    const copies: [string, string][] = []
    const visit = (settings: Settings, owner?: string): void => {
      for (const list of settings.byProperty.values())
        for (const setting of list) {
          const { property, declaration } = setting
          const { value } = declaration
          const waitsFor = property.startsWith('--') ? property : owner
          const source = /^var\(\s*(--[\w-]+)\s*\)$/.exec(value)?.[1]
          if (property.startsWith('--') && source) copies.push([property, source])
          else if (property.startsWith('--') && value !== 'initial') this.set.add(property)
          if (
            RESET.test(property) &&
            !/^(?:initial|auto|normal|none)$/.test(setting.value.text) &&
            declaration.property !== 'border'
          )
            this.given.add(familyOf(property))
          if (waitsFor) this.wait(waitsFor, value)
          else if (value.includes('var(') || property.includes('animation')) used.add(value)
        }
    }
    for (const { settings, conditions } of rules) {
      visit(settings)
      for (const test of conditions) for (const name of test.match(/--[\w-]+/g) ?? []) used.add(`var(${name})`)
    }
    for (const { kind, name, parts } of definitions) {
      if (kind !== 'property')
        for (const settings of parts.values()) visit(settings, kind.endsWith('keyframes') ? name : undefined)
      else if (parts.get('')?.byProperty.has('initial-value')) this.set.add(name)
    }
    // A copy of a variable that nothing sets has no value either.
    const copied = new Set(copies.map(([name]) => name))
    for (const [name, source] of copies)
      if (this.set.has(source) || copied.has(source) || !FONT_OPTION.test(source)) this.set.add(name)
    this.follow(used)
  }

  /** Whether the property has its initial value everywhere, so that it is nothing if a shorthand resets it. */
  isOnlyReset(property: string): boolean {
    return RESET.test(property) && !this.given.has(familyOf(property))
  }

  /** Whether it matters that a rule sets the variable, or that it is registered. */
  counts(variable: string): boolean {
    return this.set.has(variable) && (this.read.has(variable) || this.isUsedByFiles(variable))
  }

  plays(animation: string): boolean {
    return this.words.has(animation) || this.isUsedByFiles(animation)
  }

  /** A name that files hold is in use, and so is all that it uses. The files are searched only once this is asked. */
  private isUsedByFiles(name: string): boolean {
    this.followHeld()
    return (name.startsWith('--') ? this.read : this.words).has(name) || this.isHeld(name)
  }

  private wait(name: string, value: string): void {
    if (!this.waiting.get(name)?.push(value)) this.waiting.set(name, [value])
  }

  private follow(values: Set<string>): void {
    for (const value of values) {
      const [variables, words] = [variablesIn(value), value.match(/[\w\x80-\uffff-]+/g) ?? []]
      for (const name of variables) this.read.add(name)
      for (const word of words) this.words.add(word)
      for (const name of [...variables, ...words.filter((word) => !word.startsWith('--'))]) {
        for (const next of this.waiting.get(name) ?? []) values.add(next)
        this.waiting.delete(name)
      }
    }
  }
}
