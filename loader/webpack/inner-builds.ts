import type { Compilation, Module, NormalModule } from 'webpack'
import type { Project } from '../../project/project'
import { entryModules } from '../plugin/entries'
import type { Contents, StylesheetRecord } from '../plugin/records'
import { collect } from './collect'
import { notesOf, openNotes } from './notes'

interface ChildBuild extends Contents {
  compilation: Compilation
}

const resourceOf = (module: Module): string => (module as NormalModule).resource

/**
 * Follows the modules that are built outside the graph: by `importModule`, or by a child compiler. Where a loader did
 * that for its own file, as mini-css-extract-plugin and worker-loader do, the results go into its module's notes.
 */
export class InnerBuilds {
  /** Children that no module owns, such as html-webpack-plugin's, by name. */
  private readonly freeChildren = new Map<string, Contents>()
  private readonly building = new Set<Module>()
  private readonly executed = new Map<string, Set<Module>>()
  /** The modules whose loaders called `importModule`. */
  private readonly importers = new Set<Module>()
  private readonly children = new Map<string, ChildBuild>()
  private readonly childOf = new Map<Module, Compilation>()

  constructor(
    private readonly project: Project,
    private readonly settings: string,
    /** The free children of earlier compilations, which stand until they are run again. */
    private readonly standing: Map<string, Contents>,
  ) {}

  /** For the main compilation and for each child. */
  follow(compilation: Compilation, tapName: string): void {
    const { buildModule, executeModule, succeedModule } = compilation.hooks
    buildModule.tap(tapName, (module) => void this.building.add(module))
    executeModule.tap(tapName, ({ module }) => {
      const resource = module && resourceOf(module)
      if (resource) this.executed.set(resource, (this.executed.get(resource) ?? new Set()).add(module))
    })
    const { loader } = compilation.compiler.webpack.NormalModule.getCompilationHooks(compilation)
    // After webpack's own plugin, which adds the method.
    loader.tap({ name: tapName, stage: 1 }, (context, module) => {
      const { importModule } = context as { importModule?(...args: unknown[]): unknown }
      // Before 5.52 it is an experiment, and loaders look for it.
      if (!importModule) return
      Object.assign(context, {
        importModule: (...args: unknown[]) => {
          this.importers.add(module)
          return importModule(...args)
        },
      })
    })
    succeedModule.tap(tapName, (module) => {
      this.building.delete(module)
      if ((module as NormalModule).loaders?.length && !notesOf(module)?.stylesheet) this.adopt(compilation, module)
    })
  }

  addChild(compilation: Compilation): void {
    const entries = entryModules(compilation)
    const contents = collect(this.project, this.settings, compilation, entries)
    const resources = new Set(entries.map(resourceOf))
    const owner = [...this.building].find((module) => resourceOf(module) && resources.has(resourceOf(module)))
    if (owner) this.children.set(resourceOf(owner), { ...contents, compilation })
    else this.freeChildren.set(compilation.compiler.name ?? '', contents)
  }

  /** What the free children hold. One that ends after the last call, when the CSS is made, never counts. */
  freeContents(): Contents[] {
    for (const [name, contents] of this.freeChildren) this.standing.set(name, contents)
    return [...this.standing.values()]
  }

  /** The errors of the child compilation that a module ran are void once it is rebuilt. */
  discardChildOf(module: Module): void {
    const child = this.childOf.get(module)
    if (child) child.errors = []
  }

  /** Every stylesheet that was run at build time, whether a module holds it or not. */
  executedStylesheets(): StylesheetRecord[] {
    return [...this.executed.values()].flatMap((modules) =>
      [...modules].flatMap((module) => notesOf(module)?.stylesheet ?? []),
    )
  }

  private adopt(compilation: Compilation, module: Module): void {
    const child = this.children.get(resourceOf(module))
    const executed = [...(this.executed.get(resourceOf(module)) ?? [])].filter((inner) => inner !== module)
    if (child) {
      this.childOf.set(module, child.compilation)
      openNotes(module, this.settings).contents = { scans: child.scans, stylesheets: child.stylesheets }
    } else if (executed.length > 0 && this.importers.has(module)) {
      // One file may also go through style-loader, whose module holds nothing and is never rebuilt.
      const contents = collect(this.project, this.settings, compilation, executed)
      if (contents.stylesheets.length > 0) openNotes(module, this.settings).contents = contents
    }
  }
}
