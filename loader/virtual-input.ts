import type { Compiler, LoaderContext } from 'webpack'
import { isStylesheet } from '../project/disk/file-kinds'

const inputs = new WeakMap<Compiler, Map<string, Buffer>>()

/**
 * svelte-loader hands out a component's CSS once, and then gives nothing. A stylesheet that follows a root is built
 * again without its component, so its input is kept: in memory, and in webpack's cache for the next run.
 */
export async function keptInput(context: LoaderContext<unknown>, given: Buffer | undefined): Promise<Buffer> {
  const { _compilation: compilation, resource, resourcePath, remainingRequest } = context
  if (!compilation || isStylesheet(resourcePath)) return given ?? Buffer.alloc(0)
  const { root } = compilation.compiler
  const kept = inputs.get(root) ?? inputs.set(root, new Map()).get(root)!
  const cached = root.getCache('weftcss/input').getItemCache(remainingRequest, null)
  if (given) await cached.storePromise(given)
  const input = given ?? kept.get(resource) ?? (await cached.getPromise<Buffer | undefined>())
  if (!input) throw new Error(`The loader before weftcss gave no CSS for ${resource}. Save that file again.`)
  kept.set(resource, input)
  return input
}
