import fs from 'node:fs'
import path from 'node:path'
import { compileAlways } from '../core/compile'
import type { DialectName } from '../core/design/design-system'
import type { Host, LoadedModule, LoadedStylesheet } from '../core/design/host'
import type { SourceEntry } from '../core/design/stylesheet'
import { type Diagnostic, DiagnosticError, error } from '../core/diagnostics/diagnostic'
import { extractAsConfigured } from '../core/scan/configured'
import { decodeText } from '../core/text'
import { ancestorsOf } from './disk/paths'
import { Snapshot } from './disk/snapshot'
import { loadModule } from './modules/load-module'
import { loadStylesheet } from './on-disk/load-stylesheet'
import { findConfig, foldersUpToPackage } from './stylesheets/config-search'

export interface CompileOptions {
  /** The folder from which imports resolve. By default that of `from`, or else the working directory. */
  base?: string
  /** The stylesheet's path, for messages. */
  from?: string
  /** Overrides the choice between Tailwind 4 (`modern`) and Tailwind 3 (`classic`). */
  dialect?: DialectName
  /** Replaces the reading of imports from the disk. It is never asked for `tailwindcss`, which is built in. */
  loadStylesheet?(id: string, base: string): Promise<LoadedStylesheet>
  /** Replaces the loading of configs and plugins from the disk. */
  loadModule?(id: string, base: string, hint: 'config' | 'plugin'): Promise<LoadedModule>
}

export interface Stylesheet {
  /** The CSS for these class names. It depends on the set alone, not on its order or on earlier calls. */
  build(candidates: Iterable<string>): string
  /** The files that `@source` and a config's `content` name. Scanning them is up to the caller. */
  readonly sources: readonly SourceEntry[]
  /** Every file that was read. */
  readonly dependencies: readonly string[]
  /** Those of the stylesheet, and those of the last build. */
  readonly warnings: readonly Diagnostic[]
}

/** Compiles a stylesheet without a bundler. A mistake rejects with an error that has a `diagnostic`. */
export async function compile(css: string | Uint8Array, options: CompileOptions = {}): Promise<Stylesheet> {
  const { from, dialect } = options
  if (dialect !== undefined && dialect !== 'modern' && dialect !== 'classic')
    throw error('invalid-option', `The \`dialect\` option is \`${dialect}\`. Use \`modern\` or \`classic\`.`)
  const base = options.base ?? path.dirname(path.resolve(from ?? 'input.css'))
  const folder = path.resolve(base)
  const host: Host = {
    loadStylesheet: options.loadStylesheet ?? loadStylesheet,
    loadModule: options.loadModule ?? ((id, from, ...rest) => loadModule(id, path.resolve(from), ...rest)),
    findConfig: async () => findConfig(new Snapshot(fs), foldersUpToPackage(fs, folder) ?? [...ancestorsOf(folder)]),
  }
  const sheet = await compileAlways(decodeText(css), { host, base, from, dialect })
  const raw = sheet.content.raw.flatMap(({ content, extension }) =>
    extractAsConfigured(sheet.content, content, extension),
  )
  const Isolator = sheet.isolation && (await import('./output/isolate')).Isolator
  const result = {
    sources: sheet.sources,
    dependencies: sheet.dependencies,
    warnings: sheet.warnings,
    build(candidates: Iterable<string>): string {
      const { css, warnings } = sheet.render(raw.length > 0 ? [...raw, ...candidates] : candidates)
      const failure = warnings.find(({ severity }) => severity === 'error')
      if (failure) throw new DiagnosticError(failure)
      const isolator = Isolator && new Isolator(sheet, false)
      const built = isolator?.rewrite(css).toString() ?? css
      result.warnings = [...sheet.warnings, ...warnings, ...(isolator?.warnings ?? [])]
      return built
    },
  }
  return result
}
