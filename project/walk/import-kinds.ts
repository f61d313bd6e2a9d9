/** Stands for the part of a request that is known only at run time. */
export const HOLE = '\0'

/** A module that is named in full. */
export interface RequestImport {
  kind: 'import' | 'require' | 'style'
  request: string
  /** What stands between `import` and `from`. */
  clause?: string
}

/** A request with holes, such as `./ui/${name}.js`. */
export interface PatternImport {
  kind: 'pattern'
  pattern: string
  /** A further test of a file's path from the pattern's folder, spelt `./a/b.js`. */
  accepts?(relativePath: string): boolean
}

/** A pattern of `import.meta.glob()`. */
export interface GlobImport {
  kind: 'glob'
  pattern: string
  base?: string
  ignoresCase?: boolean
}

export type Import = RequestImport | PatternImport | GlobImport

/** For code that cannot be read. */
export const ANYTHING: PatternImport = { kind: 'pattern', pattern: HOLE }

export function importOf(kind: 'import' | 'require', request: string): Import {
  return request.includes(HOLE) ? { kind: 'pattern', pattern: request } : { kind, request }
}

/** What a compiler imports for JSX, by `jsxImportSource`. */
export function jsxRuntimesOf(source: string): RequestImport[] {
  return ['jsx-runtime', 'jsx-dev-runtime'].map((name) => ({ kind: 'import', request: `${source}/${name}` }))
}

/** `import { type A, type B }`. TypeScript drops it, unless `verbatimModuleSyntax` is set. */
export function namesOnlyTypes({ clause }: RequestImport): boolean {
  return (
    !!clause?.includes('type') &&
    /^\s*\{(?:\s*type\s+(?!as\s)[\w$]+(?:\s+as\s+[\w$]+)?\s*(?:,|(?=\})))+\s*\}/.test(clause)
  )
}
