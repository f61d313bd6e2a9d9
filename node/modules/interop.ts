function isObjectLike(value: unknown): value is Record<string | symbol, unknown> {
  return typeof value === 'function' || (typeof value === 'object' && value !== null)
}

/** A compiled module with no default export is its own default, as it is when Node imports it. */
export function forImport(exports: unknown): unknown {
  if (!isObjectLike(exports) || !exports.__esModule || 'default' in exports) return exports
  return new Proxy(exports, { get: (target, key) => (key === 'default' ? target : target[key]) })
}

/** Configs `require` ES modules in two ways: as their default export, and as their namespace. This serves both. */
export function forRequire(namespace: unknown): unknown {
  if (!isObjectLike(namespace) || !isObjectLike(namespace.default)) return namespace
  const main = namespace.default
  // A proxy cannot add to a frozen object's answers, nor stand in for the inner state of a Map or a Date.
  if (!Object.isExtensible(main) || !/Object|Function|Array/.test(Object.prototype.toString.call(main)))
    return namespace
  return new Proxy(main, { get: (target, key) => (Object.hasOwn(namespace, key) ? namespace[key] : target[key]) })
}
