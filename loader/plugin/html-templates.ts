import type { Compilation, Compiler } from 'webpack'
import { type Scan, scanContent } from '../scan'

/**
 * html-webpack-plugin compiles its templates beside the modules, and waits for them only in `optimizeTree`, when the
 * CSS is made. It offers no earlier signal, so its tap, which does nothing but wait and watch, is called ahead of time.
 */
export async function waitForTemplates({ hooks }: Compilation): Promise<void> {
  for (const { name, fn } of hooks.optimizeTree.taps) {
    if (name === 'PersistentChildCompilerSingletonPlugin') await new Promise((resolve) => fn([], [], resolve))
  }
}

/** Its `templateContent` option holds a template that is no module: a string, or a function that makes one. */
export function scanInlineTemplates({ options }: Compiler): Scan[] {
  return options.plugins.flatMap((plugin) => {
    const template = (plugin as { options?: { templateContent?: unknown } } | undefined)?.options?.templateContent
    const name = typeof template === 'string' ? 'templateContent.html' : 'templateContent.js'
    return template ? scanContent(name, String(template), false) : []
  })
}
