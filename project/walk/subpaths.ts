import { isJsonObject, type Json } from './lookup'

/**
 * The entry for `request` in a map whose keys may hold one `*`, and what the `*` stands for. That is the form of
 * a package's `exports` and `imports`, of `paths` in `tsconfig.json`, and of Turbopack's aliases.
 */
export function matchSubpath(map: Json, request: string): { target: unknown; star?: string } | undefined {
  if (Object.hasOwn(map, request)) return { target: map[request] }
  let best: { target: unknown; star: string; rank: number } | undefined
  for (const key of Object.keys(map)) {
    const at = key.indexOf('*')
    if (at < 0 || request.length < key.length - 1) continue
    const suffix = key.slice(at + 1)
    const rank = at * 1000 + suffix.length
    if ((best && best.rank >= rank) || !request.startsWith(key.slice(0, at)) || !request.endsWith(suffix)) continue
    best = { target: map[key], star: request.slice(at, request.length - suffix.length), rank }
  }
  return best
}

/** The targets to try for `request`, in order, under one set of conditions. */
export function mapSubpath(map: Json, request: string, conditions: readonly string[] = []): string[] {
  const match = matchSubpath(map, request)
  const targets = match ? chooseTargets(match.target, conditions) : []
  return match?.star === undefined ? targets : targets.map((target) => target.split('*').join(match.star))
}

function chooseTargets(target: unknown, conditions: readonly string[]): string[] {
  if (typeof target === 'string') return [target]
  if (Array.isArray(target)) return target.flatMap((choice) => chooseTargets(choice, conditions))
  for (const [condition, choice] of isJsonObject(target) ? Object.entries(target) : []) {
    const targets = condition === 'default' || conditions.includes(condition) ? chooseTargets(choice, conditions) : []
    if (targets.length > 0) return targets
  }
  return []
}

/** Under any condition but `types`. */
export function allTargets(target: unknown): string[] {
  if (typeof target === 'string') return [target]
  return Object.entries(target ?? {}).flatMap(([condition, choice]) =>
    condition === 'types' ? [] : allTargets(choice),
  )
}

/** `exports` in its long form, with a key for each subpath. */
export function exportsMap(exports: unknown): Json {
  return isJsonObject(exports) && Object.keys(exports)[0]?.startsWith('.') ? exports : { '.': exports }
}

/** `@scope/kit/button` gives `@scope/kit` and `./button`. */
export function splitPackageRequest(request: string): [name: string, subpath: string] {
  const name = request.split('/', request.startsWith('@') ? 2 : 1).join('/')
  return [name, `.${request.slice(name.length)}`]
}
