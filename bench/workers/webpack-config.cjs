const path = require('node:path')
const { requireInApp } = require('./worker.cjs')

const tapeLoader = (options) => ({ loader: require.resolve('./tape-loader.cjs'), options })

const SET_UPS = {
  weftcss: ({ tape, options }) => ({
    loaders: [...(tape ? [tapeLoader({ tape, isRecording: true })] : []), 'weftcss/loader'],
    plugins: [new (requireInApp('weftcss/webpack').UtilitiesPlugin)(options)],
  }),
  // The loader in `@tailwindcss/turbopack` serves webpack too, and is the one that has this version of Tailwind.
  tailwind: ({ postcss }) => ({
    loaders: postcss
      ? [
          {
            loader: 'postcss-loader',
            options: { postcssOptions: { config: false, plugins: ['@tailwindcss/postcss'] } },
          },
        ]
      : ['@tailwindcss/turbopack'],
  }),
  floor: ({ recorded, editedFile }) => ({
    loaders: [tapeLoader({ tape: recorded, editedFile: path.resolve(editedFile) })],
  }),
}

exports.createCompiler = (job) => {
  const ExtractPlugin = requireInApp('mini-css-extract-plugin')
  const { loaders, plugins = [] } = SET_UPS[job.contender](job)
  const cssLoader = { loader: 'css-loader', options: { modules: { auto: true, localIdentName: '[name]_[local]' } } }
  return requireInApp('webpack')({
    mode: 'development',
    devtool: false,
    module: { rules: [{ test: /\.css$/, use: [ExtractPlugin.loader, cssLoader, ...loaders] }] },
    plugins: [new ExtractPlugin(), ...plugins],
  })
}
