export type Dictionary = Record<string, unknown>

/** An object literal, from any realm: not an array, a regular expression or an instance of a class. */
export function isPlainObject(value: unknown): value is Dictionary {
  if (typeof value !== 'object' || value === null) return false
  // An instance inherits from its class and from `Object`. A literal has one ancestor, and `Object.create(null)` none.
  let ancestors = 0
  for (let link = Reflect.getPrototypeOf(value); link; link = Reflect.getPrototypeOf(link)) ancestors++
  return ancestors <= 1
}

/** `object[key]`, where `constructor` and its like are ordinary names. */
export function own(object: unknown, key: string): unknown {
  const hasKeys = typeof object === 'object' && object !== null
  return hasKeys && Object.hasOwn(object, key) ? (object as Dictionary)[key] : undefined
}

/** `object[key] = value`, where `__proto__` is an ordinary name. */
export function put(object: Dictionary, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })
}

export function toArray<Item>(value: Item | readonly Item[] | undefined): readonly Item[] {
  if (value === undefined) return []
  return Array.isArray(value) ? value : [value as Item]
}

/** Copies the plain objects and arrays in `value`, and shares all else. */
export function copy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copy) as Value
  if (!isPlainObject(value)) return value
  const result: Dictionary = {}
  for (const key of Object.keys(value)) put(result, key, copy(value[key]))
  return result as Value
}

/** `spacing[2.5].x` gives `spacing`, `2.5` and `x`. */
export function toKeys(path: string | readonly string[]): string[] {
  if (typeof path !== 'string') return path.map(String)
  return Array.from(path.matchAll(/\[([^\]]*)\]|[^.[\]]+/g), ([plain, bracketed]) => bracketed ?? plain)
}

export function valueAt(root: unknown, keys: readonly string[]): unknown {
  return keys.reduce(own, root)
}

/** `lineHeight` gives `line-height`. */
export function kebabCase(name: string): string {
  return name.replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase()
}

export function camelCase(name: string): string {
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())
}
