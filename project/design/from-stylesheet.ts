import path from 'node:path'
import { readDefinitions } from '../../core/compile'
import type { Host, LoadedModule } from '../../core/design/host'
import { error } from '../../core/diagnostics/diagnostic'
import { Context } from '../../core/directives/context'
import { loadModule } from '../modules/load-module'
import { loadStylesheet } from '../on-disk/load-stylesheet'
import { Design } from './design'
import { nearestRoot } from './stylesheets'

/** How a tool reads the files that a stylesheet names. It watches those that it is asked for. */
export interface ToolHost {
  /** The stylesheet's folder. */
  base?: string
  loadStylesheet?(id: string, base: string): Promise<{ base: string; content: string; path?: string }>
  loadModule?(id: string, base: string, hint: 'config' | 'plugin'): Promise<{ base: string; module: unknown }>
}

/** The design system of a Tailwind 4 stylesheet. One that has none of its own, as a CSS Module, gets its root's. */
export async function designOfStylesheet(css: string, tool: ToolHost): Promise<Design> {
  const base = path.resolve(tool.base ?? '.')
  const modules: LoadedModule[] = []
  const context = new Context(hostFor(tool, modules), base)
  const { nodes, expander } = await readDefinitions(context, css, { dialect: 'modern' })
  // Only now, as a plugin may require a file when it runs.
  for (const module of modules) await announce(module, tool)
  return new Design(expander, nodes, context.blocked)
}

/** It adds the modules that it loads itself to `modules`. For a tool that names no folder, it searches no disk. */
function hostFor(tool: ToolHost, modules: LoadedModule[]): Host {
  const { base: folder } = tool
  const askTool: Host['loadModule'] = async (id, base, hint) => {
    if (!tool.loadModule)
      throw error('module-not-found', `Cannot load \`${id}\` with no \`base\` and no \`loadModule\`.`)
    return { path: '', ...(await tool.loadModule(id, base, hint)) }
  }
  return {
    async loadStylesheet(id, base) {
      return tool.loadStylesheet
        ? { path: path.resolve(base, id), ...(await tool.loadStylesheet(id, base)) }
        : loadStylesheet(id, base)
    },
    async loadModule(...request) {
      if (folder === undefined) return askTool(...request)
      // Ours loads a module as the build does. The tool's is the fallback: it says what failed, and goes on without.
      const loaded = await loadModule(...request).catch((thrown) =>
        tool.loadModule ? undefined : Promise.reject(thrown),
      )
      if (loaded) modules.push(loaded)
      return loaded ?? askTool(...request)
    },
    findRoot: async () => (folder === undefined ? undefined : nearestRoot(path.resolve(folder))),
  }
}

/** Has the tool read a module's files, which is the one way to make it watch them. */
async function announce({ path: file, base, dependencies = [] }: LoadedModule, tool: ToolHost): Promise<void> {
  const files = [...new Set([file, ...dependencies])].filter((each) => each && !each.includes('node_modules'))
  await Promise.allSettled(files.map(async (each) => tool.loadStylesheet?.(each, base)))
}
