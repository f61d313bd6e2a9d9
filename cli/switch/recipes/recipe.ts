import type { Draft } from '../edit/draft'
import type { User } from '../survey/tailwind'
import type { Workspace } from '../survey/workspace'

/** The switch of one package, as a recipe sees it. */
export interface Job extends User {
  draft: Draft
  workspace: Workspace
  /** The stylesheets that no longer search the disk, as they take their classes from a module graph. */
  graphRoots: Set<string>
  /** Something that the user must know or do. It goes into the summary. */
  note(text: string): void
  /** A path as the summary shows it. */
  show(file: string): string
}

/** A build whose bundler can give weftcss its modules. */
export interface GraphApp {
  tool: string
  /** Where its tool runs, and looks for a PostCSS config. */
  folder: string
  /** The bundler's configs, which may list PostCSS plugins too. */
  configs: string[]
  /** What becomes of a PostCSS config whose only plugin was Tailwind. */
  loneConfig: 'deleted' | 'emptied' | 'kept'
  /** The files from which it starts to compile, as far as they can be told. */
  entries(): string[]
  /** Edits the configs, or throws `Unusual`. `isScoped`: each root must keep to the classes of its own entries. */
  wire(isScoped: boolean): void
  /** What to write by hand where `wire` cannot. Nothing if the tool is too old for it. */
  byHand?: string[]
}
