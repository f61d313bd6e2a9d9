const MiniCssExtractPlugin = require('mini-css-extract-plugin')
const webpack = require('webpack')
const { UtilitiesPlugin } = require('weftcss/webpack')

const config = {
  mode: 'production',
  entry: './index.js',
  module: { rules: [{ test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader', 'weftcss/loader'] }] },
  plugins: [new MiniCssExtractPlugin(), new UtilitiesPlugin()],
}
webpack(config, (error, stats) => {
  if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString('errors-warnings'))
})
