import type { CompiledStylesheet } from '../../../core/design/stylesheet'
import type { Scan } from '../../sources/scan'

/** A root stylesheet with the classes that got CSS in it, and the files that they came from. */
export interface StyledRoot {
  file: string
  sheet: CompiledStylesheet
  candidates: readonly string[]
  /** A hash of the candidates. */
  stamp: string
  scans: Iterable<Scan>
}

/** A stylesheet that has rules for some of a root's classes. */
export interface Rival {
  file: string
  css: string
  classes: readonly string[]
  isOwn: boolean
  /** `inside`: the root imports it. */
  place: 'before' | 'inside' | 'after'
}
