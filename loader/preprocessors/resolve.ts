import { fileURLToPath } from 'node:url'
import type { LoaderContext } from 'webpack'
import { builtInName } from '../../core/directives/built-in'

/** Sass moves a CSS import to the top, so the stubs of the parts whose place matters hold a `@tailwind` line. */
const PARTS = ['base', 'components', 'utilities', 'theme', 'preflight']

/** Sass and Less run before us, and inline `tailwindcss` themselves. They are given a stub that leaves the work to us. */
export function stubFor(request: string): string | undefined {
  const name = builtInName(request)
  const file = name === 'index' ? 'tailwindcss' : PARTS.includes(name!) ? `tailwindcss/${name}` : undefined
  return file && fileURLToPath(new URL(`./sass/${file}.css`, import.meta.url))
}

export function giveStubsToSass(loader: LoaderContext<unknown>): void {
  const { getResolve } = loader
  loader.getResolve = (options) => {
    const resolve = getResolve.call(loader, options)
    if (options?.dependencyType !== 'sass') return resolve
    return ((base, request, callback) => resolve(base, stubFor(request) ?? request, callback)) as typeof resolve
  }
}
