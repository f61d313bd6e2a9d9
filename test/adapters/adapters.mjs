// Each adapter as its users run it. `build` gives one result, and `watch` the latest one until it is stopped.
// A result is `{ css, said }`, with no `css` if the build failed.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

const require = createRequire(import.meta.url)
export const COMMAND = path.join(path.dirname(require.resolve('weftcss/package.json')), 'dist', 'cli.js')

function bundlerAdapter(bundlerName, viaPostcss) {
  const compilerFor = (folder, { options, cache = true }) => {
    const bundler = require(bundlerName)
    const Extract = bundler.CssExtractRspackPlugin ?? require('mini-css-extract-plugin')
    const postcssOptions = viaPostcss && {
      config: false,
      plugins: [require('weftcss/postcss')({ base: folder.dir, ...options })],
    }
    const ours = viaPostcss
      ? { loader: require.resolve('postcss-loader'), options: { postcssOptions } }
      : require.resolve('weftcss/loader')
    return bundler({
      mode: 'development',
      devtool: false,
      context: folder.dir,
      entry: './index.js',
      cache,
      output: { path: folder.at('dist'), pathinfo: false },
      module: {
        rules: [
          { test: /\.css$/, type: 'javascript/auto', use: [Extract.loader, require.resolve('css-loader'), ours] },
        ],
      },
      plugins: [new Extract(), ...(viaPostcss ? [] : [new (require('weftcss/webpack').UtilitiesPlugin)(options)])],
    })
  }
  const resultOf = (folder, failure, stats) => {
    if (failure) return { said: failure.stack }
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
    const said = [...errors, ...warnings].map(({ message }) => message).join('\n')
    return { said, css: errors.length > 0 ? undefined : folder.read('dist/main.css') }
  }
  const close = (closable) => new Promise((resolve) => closable.close(resolve))
  return {
    async build(folder, settings) {
      const compiler = compilerFor(folder, { cache: false, ...settings })
      const result = await new Promise((resolve) => compiler.run((...given) => resolve(resultOf(folder, ...given))))
      await close(compiler)
      return result
    },
    watch(folder, settings) {
      let latest = { said: 'No build has ended.' }
      const compiler = compilerFor(folder, settings)
      const watching = compiler.watch({ aggregateTimeout: 20 }, (...given) => (latest = resultOf(folder, ...given)))
      return { latest: () => latest, stop: () => close(watching).then(() => close(compiler)) }
    },
  }
}

function commandAdapter(...watchFlags) {
  const start = (folder, { stylesheet = 'app.css', options = {} }, flags) => {
    const optionFlags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value])
    // The output has the input's name, as in the manual.
    const output = `dist/${path.basename(stylesheet)}`
    const child = spawn(process.execPath, [COMMAND, '-i', stylesheet, '-o', output, ...optionFlags, ...flags], {
      cwd: folder.dir,
    })
    let said = ''
    child.stderr.on('data', (text) => (said += text))
    const latest = () => {
      // Warnings stand before the line of their build, and errors have no such line.
      const parts = said.split(/^Built .*\n/m)
      return parts.length > 1 && !parts.at(-1)
        ? { css: folder.read(output), said: parts.at(-2) }
        : { said: parts.at(-1) }
    }
    return { child, latest }
  }
  return {
    async build(folder, settings) {
      const { child, latest } = start(folder, settings, [])
      await once(child, 'close')
      return latest()
    },
    watch(folder, settings) {
      const { child, latest } = start(folder, settings, watchFlags)
      const closed = once(child, 'close')
      return { latest, stop: () => (child.kill(), closed) }
    },
  }
}

function runPostcss(folder, { stylesheet = 'app.css', options }) {
  const from = folder.at(stylesheet)
  return require('postcss')([require('weftcss/postcss')({ base: folder.dir, ...options })])
    .process(fs.readFileSync(from), { from })
    .then(
      (result) => ({ css: result.css, said: result.warnings().join('\n') }),
      (failure) => ({ said: failure.message }),
    )
}

export const ADAPTERS = {
  webpack: bundlerAdapter('webpack'),
  Rspack: bundlerAdapter('@rspack/core'),
  'postcss-loader': bundlerAdapter('webpack', true),
  // A host that runs the plugin again whenever it is asked, so that only the plugin's caches are tested.
  PostCSS: { build: runPostcss, watch: (...given) => ({ latest: () => runPostcss(...given), stop() {} }) },
  'the command': commandAdapter('--watch'),
  'the command, polling': commandAdapter('--watch', '--poll=40'),
}
