import path from 'node:path'
import { isScript } from '../../disk/file-kinds'
import { extensionOf, withSlashes } from '../../disk/paths'
import { Disk } from '../../walk/disk'
import type { Import } from '../../walk/import-kinds'
import { findImports } from '../../walk/imports'
import { KnownRequests, Requests } from '../../walk/requests'
import { looseImports } from '../../walk/script-imports'

const HAS_IMPORTS = /^(?:mdx?|vue|svelte|astro|marko)$/
const HAS_NO_SCRIPTS = /^(?:json[c5]?|ya?ml|toml|xml)$/
/** `<script src="/js/menu.js">`, `asset('js/menu.js')`, `resources.Get "js/menu.ts"`. */
const SCRIPT_PATH = /["'`}>=]([\w./@~-]{1,200}\.m?[jt]s)(?=["'`?\s>])/g
/** What a bundler's config may define, and so only it can resolve: `@/a`, `~/a`, `#a/b`, `@components/a`, `$lib/a`. */
const ALIAS_START = /^(?:[@~#$][\w-]*\/|~)/

/** Finds the scripts that a page leads to, though no bundler compiles that page. */
export class Links {
  private readonly requests: Requests
  /** By the last part of the path, with no extension and no `/index`. */
  private readonly byName = new Map<string, { file: string; stem: string }[]>()

  constructor(base: string, scripts: Iterable<string>) {
    this.requests = new Requests(new KnownRequests({ folder: base, mode: 'production' }), new Disk(), new Set())
    for (const file of scripts) {
      const stem = stemOf(withSlashes(file))
      const name = path.posix.basename(stem)
      this.byName.set(name, [...(this.byName.get(name) ?? []), { file, stem }])
    }
  }

  /** `imported` are sure to be part of the page. `named` only have a path that it spells. */
  of(file: string, text: string): { imported: string[]; named: string[] } {
    const extension = extensionOf(file)
    if (isScript(file) || HAS_IMPORTS.test(extension)) {
      // Storybook's docs are no page of the site.
      if (!/\b(?:import|require|from)\b/.test(text) || text.includes('@storybook/')) return { imported: [], named: [] }
      // A server may have thousands of scripts, too many to parse for a warning.
      const imports = isScript(file) ? looseImports(text) : findImports(file, text)
      return { imported: imports.flatMap((each) => this.resolve(each, path.dirname(file))), named: [] }
    }
    const paths = HAS_NO_SCRIPTS.test(extension) ? [] : Array.from(text.matchAll(SCRIPT_PATH), ([, written]) => written)
    return { imported: [], named: paths.flatMap((written) => this.endingIn(written.replace(/^(?:\.{0,2}\/)+/, ''))) }
  }

  private resolve(imported: Import, folder: string): string[] {
    if (!('request' in imported)) return this.requests.expand(imported, folder).files
    const request = imported.request.replace(/^.*!|\?.*/g, '')
    const files = request ? this.requests.resolve(imported.kind, request, folder) : []
    if (files.length > 0) return files
    return request.startsWith('.') || !request.includes('/') ? [] : this.endingIn(request.replace(ALIAS_START, ''))
  }

  private endingIn(end: string): string[] {
    const wanted = stemOf(`/${end}`)
    const namesakes = this.byName.get(path.posix.basename(wanted)) ?? []
    return namesakes.filter(({ stem }) => stem.endsWith(wanted)).map(({ file }) => file)
  }
}

function stemOf(file: string): string {
  return file.replace(/(?:\/index)?(?:\.(?:[cm]?[jt]sx?|vue|svelte|astro))?$/, '')
}
