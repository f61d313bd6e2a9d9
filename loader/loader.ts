import path from 'node:path'
import type { Compiler, LoaderContext } from 'webpack'
import { error } from '../core/diagnostics/diagnostic'
import { compileComposedFiles, makesNamesLocal, treeForCssLoader } from './css-loader'
import { type LoaderOptions, validateLoaderOptions } from '../project/options'
import { TRANSFORM, type Transform } from './graph-plugin'
import { createProject } from './plugin/create-project'
import { keepVariableNames } from './webpack/native-css'
import { refuseWebpack } from './webpack/version'
import { Project } from '../project/project'
import { giveStubsToLess, mendLessOutput } from './preprocessors/less'
import { giveStubsToSass } from './preprocessors/resolve'
import type { IncomingMap } from '../project/output/source-maps'
import type { LoadedSheet } from '../project/stylesheets/cache'
import { transformStylesheet } from '../project/pipeline/transform'
import { PASS_QUERY } from './pass-query'
import { keptInput } from './virtual-input'

type Context = LoaderContext<LoaderOptions> & { [TRANSFORM]?: Transform }
type Callback = ReturnType<Context['async']>

interface PitchData {
  /** What the build itself asks for. */
  sourceMap?: boolean
}

/** By a file's name, or by the `lang` of a Vue block. */
const PREPROCESSED = /(?:\.|\blang=)(?:s[ac]ss|less|styl|stylus)(?:$|[?&#])/i

const isPassing = ({ query }: Context): boolean => typeof query === 'string' && query.startsWith(PASS_QUERY)

/** Runs before Sass and its like. */
function pitch(this: Context, _remaining: string, _preceding: string, data: PitchData): void {
  data.sourceMap = this.sourceMap
  if (isPassing(this) || !PREPROCESSED.test(path.basename(this.resourcePath) + this.resourceQuery)) return
  // Errors are traced through a source map, so one is asked for even where the build wants none.
  this.sourceMap = true
  giveStubsToSass(this)
  giveStubsToLess(this)
}

function load(this: Context, given: Buffer | undefined, map?: IncomingMap, meta?: Parameters<Callback>[3]): void {
  const callback = this.async()
  if (isPassing(this)) return callback(null, given, map as Parameters<Callback>[2], meta)
  const { sourceMap } = this.data as PitchData
  // A map that only `pitch` asked for goes no further.
  const incoming = this.sourceMap === sourceMap ? map : undefined
  this.sourceMap = sourceMap
  const run = async (): Promise<Parameters<Callback>> => {
    if (!this.getOptions) throw refuseWebpack()
    const options = this.getOptions()
    validateLoaderOptions(options)
    const content = mendLessOutput(this, await keptInput(this, given))
    const cssModule = makesNamesLocal(this)
    if (cssModule) compileComposedFiles(this)
    const transform = this[TRANSFORM] ?? transformWithoutPlugin
    const output = await transform(this, { content, map: map || undefined, options, cssModule })
    if (output.isPlain) return [null, output.css, incoming as Parameters<Callback>[2], meta]
    if (cssModule) keepVariableNames(this)
    const outgoing = output.map && { ...output.map, file: this.resourcePath }
    return [null, output.css, outgoing, treeForCssLoader(this, output.css) as typeof meta]
  }
  run().then((result) => callback(...result), callback)
}

/** It takes bytes, since a stylesheet may be saved as UTF-16 or Latin-1. */
export const loader = Object.assign(load, { raw: true, pitch })

const projects = new WeakMap<Compiler, Project>()

/** `@apply` and the like need no module graph. */
const transformWithoutPlugin: Transform = (context, input) => {
  const compiler = context._compiler?.root
  // In a worker thread there is no compiler.
  const project = compiler
    ? (projects.get(compiler) ?? createProject(compiler, {}))
    : new Project(context.rootContext, {})
  if (compiler) projects.set(compiler, project)
  return transformStylesheet(project, context, input, { roots: async () => [], select: refuseWithoutPlugin })
}

async function refuseWithoutPlugin({ file, text }: LoadedSheet): Promise<never> {
  const directive = /@(?:import\s[^;]*(?:tailwindcss|weftcss)|tailwind|theme)[^;{]*/i.exec(text)
  const start = directive?.index ?? 0
  throw error('missing-plugin', 'This stylesheet needs the classes of your modules. Add the plugin to webpack:', {
    at: { source: { file, text }, start, end: start + (directive?.[0].length ?? 0) },
    notes: ['', "  const { UtilitiesPlugin } = require('weftcss/webpack')", '  plugins: [new UtilitiesPlugin()]'],
  })
}
