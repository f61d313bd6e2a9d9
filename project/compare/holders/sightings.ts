// Where the names of the stylesheets stand in the files of a project and of its build.
import { isScript } from '../../disk/file-kinds'
import { Attributes } from './attributes'
import { NameFinder, unescapeText } from './names'
import type { Kind } from './project-files'
import { isMarkedInTemplate, isPlainWord, useOfWord } from './words'

export interface Names {
  classes: ReadonlySet<string>
  /** The classes that both builds have. */
  kept: ReadonlySet<string>
  /** The classes of which `mayMeet` will be asked. */
  components: ReadonlySet<string>
  /** Variables and animations. */
  others: ReadonlySet<string>
  /** The attributes that rules of the new build alone test for. */
  attributes: ReadonlySet<string>
}

export type Origin = Exclude<Kind, 'stylesheet'> | 'built script' | 'built page'
export interface Sighting {
  file: string
  origin: Origin
  /** Set where only this string, or the start of an assembled name, was seen. Such a sighting alone proves nothing. */
  clue?: string
  isAssembled?: boolean
}

const MOST_SIGHTINGS = 50
const NEAR = 300
/** The steps of an SVG path read like classes: `h-2`, `m-1`. */
const PATH_DATA = /(?:\bd\s*[=:]\s*\{?\s*["'`]\s*m|["'`]M)\s*[-.\d][-+.,\d\sacehlmqstvzACHLMQSTVZ]*(?=["'`])/g

export class Sightings {
  readonly attributes: Attributes
  private readonly byName = new Map<string, Sighting[]>()
  private readonly neighbours = new Set<string>()
  private readonly finder: NameFinder
  private readonly names: Names

  constructor(names: Names) {
    this.names = names
    this.attributes = new Attributes(names.attributes)
    this.finder = new NameFinder(new Set([...names.classes, ...names.others]))
  }

  of(name: string): Sighting[] {
    return this.byName.get(name) ?? this.byName.set(name, []).get(name)!
  }

  /** Whether some file writes the two components in one tag or statement. */
  areNeighbours(a: string, b: string): boolean {
    return this.neighbours.has([a, b].sort().join(' '))
  }

  search(file: string, origin: Origin, written: string): void {
    // A stylesheet that is inlined in a page names all its classes, and uses none.
    const content = origin === 'built page' ? written.replace(/<style\b[^]*?<\/style>/gi, '') : written
    const noted = new Set<string>()
    const note = (name: string, clue?: string, isAssembled?: boolean): void => {
      const sightings = this.of(name)
      const key = `${name} ${clue}`
      const isPlenty =
        sightings.length > MOST_SIGHTINGS && sightings.some((each) => each.origin === origin && each.clue === clue)
      if (!noted.has(key) && !isPlenty) sightings.push({ file, origin, clue, isAssembled })
      noted.add(key)
    }
    const unescaped = unescapeText(content)
    const text = unescaped.replace(PATH_DATA, '"')
    if (origin !== 'note') this.attributes.search(text, origin === 'built script')
    const isKnown = (name: string): boolean => this.names.classes.has(name)
    let near: { name: string; start: number }[] = []
    this.finder.find(text, (name, start) => {
      if (this.names.components.has(name)) {
        near = near.filter((other) => start - other.start < NEAR && !/<[a-z/]/i.test(text.slice(other.start, start)))
        for (const other of near) this.neighbours.add([name, other.name].sort().join(' '))
        near.push({ name, start })
      }
      if (!isPlainWord(name))
        return note(
          name,
          origin === 'note' && !/class\w*=["'][^"']*$/.test(text.slice(Math.max(0, start - 300), start))
            ? name
            : undefined,
        )
      if (noted.has(`${name} undefined`)) return
      if (this.names.others.has(name) && /animation[^;\n]{0,80}$/i.test(text.slice(Math.max(0, start - 100), start)))
        return note(name)
      if (!isKnown(name)) return
      const { isClass, phrase } = useOfWord(text, start, name, isKnown)
      const isMarked = origin === 'template' && !isScript(file) && isMarkedInTemplate(text, start, name)
      if (isClass || isMarked) note(name)
      else if (phrase && (origin !== 'template' || !phrase.endsWith(':'))) note(name, phrase)
    })
    // A name may hold what looks like an escape.
    if (unescaped !== content) this.finder.find(content, (name) => void (/[\\&]/.test(name) && note(name)))
    if (origin === 'note' || origin === 'built page') return
    for (const [start, names] of this.finder.findAssembled(text)) for (const name of names) note(name, start, true)
  }
}
