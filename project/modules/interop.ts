function isObjectLike(value: unknown): value is Record<string | symbol, unknown> {
  return typeof value === 'function' || (typeof value === 'object' && value !== null)
}

/** A compiled module with no default export is its own default, as it is when Node imports it. */
export function forImport(exports: unknown, isEsm: boolean | undefined): unknown {
  if (!isObjectLike(exports) || !exports.__esModule) return exports
  // In a cycle of imports, the default may yet come.
  if (!('default' in exports))
    return new Proxy(exports, { get: (target, key) => (key === 'default' ? (target.default ?? target) : target[key]) })
  if (isEsm) return exports
  // The default of compiled CommonJS is its `default` to a bundler, and all its exports to Node. This serves both.
  return Object.defineProperty({ ...exports, default: withNamedExports(exports) }, '__esModule', { value: true })
}

/** Configs `require` ES modules in two ways: as their default export, and as their namespace. This serves both. */
export function forRequire(namespace: unknown): unknown {
  if (!isObjectLike(namespace)) return namespace
  const main = withNamedExports(namespace)
  return main === namespace.default ? namespace : main
}

/** The default export, which also answers for the other exports where it has no such key itself. */
function withNamedExports(namespace: Record<string | symbol, unknown>): unknown {
  const main = namespace.default
  // A proxy cannot stand in for the inner state of a Map or a Date.
  if (!isObjectLike(main) || !/Object|Function|Array/.test(Object.prototype.toString.call(main))) return main
  return new Proxy(main, { get: (target, key) => (key in target ? target[key] : namespace[key]) })
}
