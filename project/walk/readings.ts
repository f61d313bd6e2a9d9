/**
 * The paths that a request may name, without what is meant for loaders. `raw-loader!./a.txt?inline` names `./a.txt`,
 * but `./new!/a.js` names itself, so with a `!` there are two readings.
 */
export function readingsOf(request: string): string[] {
  if (!request.includes('!') && !request.includes('?')) return request ? [request] : []
  const readings = [request, request.slice(request.lastIndexOf('!') + 1)].map((each) => each.split('?', 1)[0])
  return [...new Set(readings)].filter(Boolean)
}

/** `https://a.b/c`, `node:fs` or `kit:pages`. Only an alias can make a file of it. */
export function isUrl(request: string): boolean {
  return /^(?:[a-z][\w+.-]+:|\/\/)/i.test(request)
}
