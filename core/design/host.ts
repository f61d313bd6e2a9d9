import type { DialectName } from './design-system'
import type { CompiledStylesheet } from './stylesheet'

export interface LoadedStylesheet {
  path: string
  /** The folder from which its own imports resolve. */
  base: string
  content: string | Uint8Array
}

export interface LoadedModule {
  path: string
  base: string
  /** The default export. */
  module: unknown
  /** The files that it imports, at any depth. */
  dependencies?: string[]
}

/** What `tailwindcss/colors` and its like hold for the configs and plugins of one dialect. */
export interface ModuleDefaults {
  dialect: DialectName
  /** Tailwind's. Plugins read it to choose what they add. */
  version: string
  colors: Record<string, unknown>
  theme: Record<string, unknown>
}

/** The engine's only access to files and modules. */
export interface Host {
  /** Where the `content` patterns of a classic config start. By default, in the config's folder. */
  projectFolder?: string
  /** A relative `url()` of an imported file stays as it was written, and is not made to start from the importing one. */
  keepsUrls?: boolean
  /** Never asked for `tailwindcss` or `weftcss`, which are built in. Rejects if there is no such file. */
  loadStylesheet(id: string, base: string): Promise<LoadedStylesheet>
  loadModule(id: string, base: string, hint: 'config' | 'plugin', defaults: ModuleDefaults): Promise<LoadedModule>
  /** Whether the folder that `source()` names exists. */
  isFolder?(folder: string, base: string): Promise<boolean>
  /** The path of the project's `tailwind.config.*`. */
  findConfig?(): Promise<string | undefined>
  /** The dialect of the stand-in for `tailwindcss`, if the project links one. */
  linkedDialect?(): DialectName | undefined
  /**
   * The path of the project's root stylesheet. Asked only for a stylesheet that uses `@apply`, `theme()` or the
   * like, and has no root directive and no `@reference`. It may throw a diagnostic, when there are several.
   */
  findRoot?(): Promise<string | undefined>
  /**
   * The compiled form of a stylesheet that another one refers to. A host that caches this has each
   * design system built once, however many stylesheets use it.
   */
  compileReferenced?(stylesheet: LoadedStylesheet): Promise<CompiledStylesheet>
}

export interface EngineOptions {
  host: Host
  /** The folder from which imports resolve. A relative `url()` of an imported file is rebased to it. */
  base: string
  /** The stylesheet's path, for messages and source maps. */
  from?: string
  dialect?: DialectName
  /** Output for CSS Modules: it is pure, and classes that variants bring in are `:global`. */
  cssModule?: boolean
}
