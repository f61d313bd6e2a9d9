// Whether a page may use a class, a variable or an animation that only one of the builds has.

import { variablesIn } from '../../../core/css/variables'
import { isScript } from '../../disk/file-kinds'
import type { Build } from '../build'
import { readProjectFiles } from './project-files'
import { type Names, type Sighting, Sightings } from './sightings'
import { isPlainWord } from './words'

export interface Use {
  /** The project's files that hold it, or failing those, the build's. */
  files: string[]
  /** The files are the project's, and hold the name whole, so that `@source` would find it. */
  isInSource: boolean
  /** Why it counts as used, where no file shows that. */
  doubt?: string
}

const ROOT_STYLESHEET =
  /@tailwind\s+utilities|@import\s+(?:url\()?["']?(?:tailwindcss|weftcss)(?:\/utilities(?:\.css)?)?["')]/
/** The name that CSS Modules give a class. No source file holds it. */
const GENERATED = /__[\w-]{5,}$|^_[\w-]+_\w{5}_\d+$|^(?=.*\d)(?=.*[A-Z])[\w-]{5,}$/
const TAILWIND_CSS = /--tw-|tailwind|weftcss|@(?:theme|utility|layer|apply|reference)\b/
/** With fewer classes than this, their share tells nothing. */
const SMALLEST_SAMPLE = 10

export class Holders {
  /** The project's stylesheets that hold the utilities. */
  readonly roots: string[] = []
  private readonly sightings: Sightings
  private readonly knowsProject: boolean
  private readonly knowsScripts: boolean

  constructor(names: Names, before: Build, after: Build, project: string | undefined) {
    this.sightings = new Sightings(names)
    let fileCount = 0
    for (const { name, kind, text } of project
      ? readProjectFiles(project, new Set([...before.paths, ...after.paths]))
      : []) {
      if (kind !== 'stylesheet') this.sightings.search(name, kind, text)
      else if (ROOT_STYLESHEET.test(text) && !name.includes('node_modules/')) this.roots.push(name)
      // A stylesheet that Tailwind has no part in may be served as it is, and read a variable of the theme.
      else if (!TAILWIND_CSS.test(text))
        for (const variable of variablesIn(text)) this.sightings.of(variable).push({ file: name, origin: 'template' })
      fileCount += Number(kind !== 'stylesheet')
    }
    const isPage = (name: string): boolean => /\.(?:x?html?|php|svg)$/i.test(name)
    const texts = [...after.texts, ...before.texts.filter(({ name }) => isPage(name) && !after.pages.has(name))]
    for (const { name, text } of texts) this.sightings.search(name, isPage(name) ? 'built page' : 'built script', text)

    // A search that misses most of the classes that are still there has looked in the wrong place.
    const telling = [...names.kept].filter((name) => !isPlainWord(name))
    const seenIn = (name: string, origin: RegExp): boolean =>
      this.sightings.of(name).some((each) => origin.test(each.origin) && !each.isAssembled)
    const seen = telling.filter((name) => seenIn(name, /./)).length
    this.knowsProject =
      fileCount + texts.length > 0 && seen >= Math.min(5, Math.floor(telling.length / SMALLEST_SAMPLE))
    const isBuilt = (name: string): boolean => seenIn(name, /^built/)
    const scripted = telling.filter((name) => seenIn(name, /^script/))
    this.knowsScripts =
      after.texts.some(({ name }) => isScript(name) || isPage(name)) &&
      (scripted.length < SMALLEST_SAMPLE
        ? after.texts.some(({ name }) => isScript(name)) || scripted.every(isBuilt)
        : scripted.filter(isBuilt).length * 2 >= scripted.length)
  }

  /** Nothing, if no page can use the name. */
  useOf(name: string): Use | undefined {
    const all = this.sightings.of(name)
    const cluesOf = (origin: RegExp): Set<string | undefined> =>
      new Set(all.filter((each) => origin.test(each.origin)).map(({ clue }) => clue))
    const built = cluesOf(/^built/)
    const isBuilt = built.has(undefined)
    const counts = ({ origin, clue, isAssembled }: Sighting): boolean => {
      if (origin === 'template') return true
      if (origin === 'script')
        return (
          !this.knowsScripts ||
          (isBuilt && !isAssembled) ||
          built.has(clue) ||
          (!clue && isPlainWord(name) && built.size > 0)
        )
      return origin === 'note' && !clue
    }
    const sources = all.filter(counts)
    const filesOf = (sightings: Sighting[]): string[] => [...new Set(sightings.map(({ file }) => file))]
    const whole = sources.filter(({ isAssembled }) => !isAssembled)
    if (whole.length > 0) return { files: filesOf(whole), isInSource: true }
    if (isBuilt)
      return {
        files: filesOf(all.filter(({ origin, clue }) => origin.startsWith('built') && !clue)),
        isInSource: false,
      }
    if (sources.length > 0)
      return { files: filesOf(sources), isInSource: false, doubt: `a name is put together from \`${sources[0].clue}\`` }
    if (!this.knowsProject) return { files: [], isInSource: false, doubt: "the project's files were not found" }
    if (!this.knowsScripts && GENERATED.test(name))
      return { files: [], isInSource: false, doubt: 'its name is generated' }
    return undefined
  }

  /** Whether a page may have an element that passes this test of an attribute. */
  mayHaveAttribute(test: string): boolean {
    return !this.knowsProject || !this.sightings.attributes.isUnseen(test)
  }

  /** Whether some file writes the two in one tag or statement. */
  mayMeet(a: string, b: string): boolean {
    const isWritten = (name: string): boolean => this.useOf(name)?.doubt === undefined
    return a === b || !this.knowsProject || !isWritten(a) || !isWritten(b) || this.sightings.areNeighbours(a, b)
  }
}
