import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'

export const require = createRequire(import.meta.url)
export const webpack = require('webpack')
export const rspack = (bundler = 'rspack') => require(bundler === 'rspack' ? '@rspack/core' : bundler).rspack
export const Extract = require('mini-css-extract-plugin')
export const { UtilitiesPlugin } = require('../../dist/webpack.js')
export const LOADER = require.resolve('../../dist/loader.js')

export const ROOT_CSS = '@import "tailwindcss";\n'
/** The ways in which CSS gets from our loader to the page. */
export const PIPELINES = ['extract', 'extract-child', 'style', 'native']

/** A module that imports the stylesheet and others, and uses some classes. */
export const entry = (classes, ...imports) =>
  [...['./app.css', ...imports].map((name) => `import '${name}'`), `document.title = "${classes}"`].join('\n')
export const uses = (classes) => `document.title = "${classes}"\n`

const cleanUps = []
function cleanUp(step) {
  // Watchers must close before their folder goes.
  if (cleanUps.push(step) > 1) return
  onTestFinished(async () => {
    for (const each of cleanUps.splice(0).reverse()) await each()
  })
}

/** A project in a temporary folder, from which Tailwind cannot be resolved. */
export function createProject(files, name = 'app') {
  const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-webpack-')))
  cleanUp(() => fs.rmSync(parent, { recursive: true, force: true }))
  const dir = path.join(parent, name)
  const project = {
    dir,
    path: (file) => path.join(dir, file),
    /** `null` deletes a file. */
    write(changes) {
      for (const [file, content] of Object.entries<any>(changes)) {
        const target = project.path(file)
        fs.mkdirSync(path.dirname(target), { recursive: true })
        if (content === null) fs.rmSync(target, { recursive: true, force: true })
        else if (content.linkTo) fs.symlinkSync(project.path(content.linkTo), target, 'junction')
        else fs.writeFileSync(target, content)
      }
    },
  }
  project.write({ 'package.json': '{}', 'app.css': ROOT_CSS, ...files })
  // webpack doubts a file that was written a moment before the build, and would build it twice.
  const past = new Date(Date.now() - 60_000)
  for (const file of ['', ...fs.readdirSync(parent, { recursive: true })])
    fs.utimesSync(path.join(parent, `${file}`), past, past)
  return project
}

export function configFor(project, settings: any = {}) {
  const {
    bundler = 'webpack',
    pipeline = 'extract',
    options,
    loaderOptions,
    after = [],
    plugins = [],
    rules = [],
    modules,
    ...rest
  } = settings
  const { plugin = new UtilitiesPlugin(options), ...config } = rest
  const isNative = pipeline === 'native'
  const extractor = bundler === 'webpack' ? Extract : rspack(bundler).CssExtractRspackPlugin
  const extractOptions = bundler !== 'webpack' ? {} : { experimentalUseImportModule: pipeline === 'extract' }
  const cssLoader = {
    loader: require.resolve('css-loader'),
    options: { modules: modules ?? { auto: true, mode: 'pure', namedExport: false, localIdentName: 'm_[local]' } },
  }
  const first = pipeline === 'style' ? require.resolve('style-loader') : extractor.loader
  const use = [...(isNative ? [] : [first, cssLoader]), ...after, { loader: LOADER, options: loaderOptions }]
  const type = isNative ? 'css/auto' : 'javascript/auto'
  const complete = {
    mode: 'development',
    context: project.dir,
    entry: './index.js',
    devtool: false,
    performance: false,
    optimization: { minimize: false },
    experiments: { css: isNative },
    module: {
      rules: [
        { test: /\.css$/, type, use },
        { test: /\.scss$/, type, use: [...use, require.resolve('sass-loader')] },
        ...rules,
      ],
      ...(isNative && { generator: { 'css/auto': { localIdentName: 'm_[local]' } } }),
    },
    plugins: [
      ...(pipeline.startsWith('extract') ? [new extractor(extractOptions)] : []),
      ...(plugin ? [plugin] : []),
      ...plugins,
    ],
    ...config,
    output: { path: project.path('dist'), publicPath: '/', pathinfo: false, ...config.output },
  }
  if (bundler !== 'webpack') bundlers.set(complete, rspack(bundler))
  return complete
}

const bundlers = new WeakMap()
const compilerFor = (config) => (bundlers.get(config) ?? webpack)(config)

export const diskCache = (project) => ({ type: 'filesystem', cacheDirectory: project.path('.cache') })

function resultOf(stats) {
  const { compilation } = stats
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
  const { outputFileSystem, outputPath } = compilation.compiler
  const read = (name) => outputFileSystem.readFileSync(path.join(outputPath, name), 'utf8')
  const assets = Object.keys(compilation.assets)
  // style-loader's CSS stands in the bundle as strings.
  const inBundle = () =>
    [...read('main.js').matchAll(/\.push\(\[module\.id, `([^]*?)`, ""/g)]
      .map(([, css]) => css.replaceAll('\\\\', '\\'))
      .join('\n')
  return {
    stats,
    assets,
    read,
    css: assets.includes('main.css') ? read('main.css') : assets.includes('main.js') ? inBundle() : '',
    errors: errors.map(({ message }) => message),
    warnings: warnings.map(({ message }) => message),
    /** The files whose modules were built, not taken from a cache. */
    built: [...compilation.modules]
      .filter((module) => compilation.builtModules?.has?.(module) && module.resource)
      .map((module) => path.basename(module.resource)),
  }
}

export async function run(compiler) {
  const stats: any = await new Promise((resolve, reject) =>
    compiler.run((error, stats) => (error ? reject(error) : resolve(stats))),
  )
  await new Promise((resolve) => compiler.close(resolve))
  return stats.stats ? stats.stats.map(resultOf) : resultOf(stats)
}

export const build = (project, settings?) => run(compilerFor(configFor(project, settings)))

/** The CSS of a build that must have no error and no warning. */
export async function cssOf(project, settings?) {
  const { css, errors, warnings } = await build(project, settings)
  expect([...errors, ...warnings]).toEqual([])
  return css
}

/** The class names that the CSS has plain rules for. */
export const classesIn = (css) =>
  [...new Set([...css.matchAll(/^\s*\.((?:\\.|[\w-])+) \{/gm)].map(([, name]) => name.replace(/\\(.)/g, '$1')))].sort()

export const pause = (time) => new Promise((resolve) => setTimeout(resolve, time))

export async function watch(config, watchOptions = {}) {
  const results = []
  const compiler = compilerFor(config)
  const watching = compiler.watch({ aggregateTimeout: 30, ...watchOptions }, (error, stats) => {
    if (error) results.push({ errors: [`${error.stack}`] })
    else results.push(...(stats.stats ?? [stats]).map(resultOf))
  })
  cleanUp(() => new Promise((resolve) => watching.close(resolve)))
  const until = (check) => vi.waitFor(() => (check(results.at(-1)), results.at(-1)), { timeout: 30_000, interval: 10 })
  /** Until no compilation has run for a while. */
  const rest = async () => {
    for (let count = -1; count !== results.length || watching.running; await pause(250)) count = results.length
  }
  await until((last) => expect(last).toBeDefined())
  await rest()
  return {
    results,
    until,
    rest,
    /** Makes an edit, and gives the results of the compilations that it caused. */
    async after(edit) {
      const count = results.length
      edit()
      await until(() => expect(results.length).toBeGreaterThan(count))
      await rest()
      return results.slice(count)
    },
  }
}

/** Starts webpack-dev-server, and gives its URL. */
export async function serve(config) {
  const DevServer = require('webpack-dev-server')
  const options = { host: '127.0.0.1', port: 0, static: false, setupExitSignals: false }
  const server = new DevServer(options, webpack({ ...config, stats: 'none', infrastructureLogging: { level: 'none' } }))
  await server.start()
  cleanUp(() => server.stop())
  return `http://127.0.0.1:${server.server.address().port}/`
}
