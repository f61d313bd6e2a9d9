// What Tailwind 3's command runs before and after the engine.
import { createRequire } from 'node:module'
import type { AcceptedPlugin, Result } from 'postcss'
import type { Manner } from '../../cli/manner'
import type { SourceMap } from '../../core/design/stylesheet'
import { once } from '../../core/once'
import { type Steps, stepsOfPostcssConfig } from './postcss-config'

const require = createRequire(import.meta.url)

/** With `--postcss`, the plugins of the PostCSS config. Otherwise Autoprefixer, for the project's Browserslist. */
export function stepsAround({ postcss, prefixes }: { postcss?: string; prefixes: boolean }): Omit<Manner, 'dialect'> {
  const steps = once(async (): Promise<Steps> => {
    if (postcss !== undefined) return stepsOfPostcssConfig(postcss)
    return { before: [], after: prefixes ? [require('autoprefixer')] : [] }
  })
  return {
    async prepare(css, file) {
      const { before } = await steps()
      if (before.length === 0) return { css, files: [] }
      const result = await run(before, css, file)
      return {
        css: result.css,
        files: result.messages.flatMap((each) => (each.type === 'dependency' ? each.file : [])),
      }
    },
    async finish(output, file) {
      const { after } = await steps()
      if (after.length === 0) return output
      const result = await run(after, output.css, file, output.map)
      return { css: result.css, map: output.map && (result.map.toJSON() as unknown as SourceMap) }
    },
  }
}

async function run(plugins: AcceptedPlugin[], css: string, from: string, map?: SourceMap): Promise<Result> {
  const postcss = require('postcss') as typeof import('postcss').default
  const mapOptions = map && { prev: JSON.stringify(map), inline: false, annotation: false }
  const result = await postcss(plugins).process(css, { from, to: from, map: mapOptions ?? false })
  for (const warning of result.warnings()) console.warn(warning.toString())
  return result
}
