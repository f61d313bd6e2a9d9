const path = require('node:path')
const HtmlWebpackPlugin = require('html-webpack-plugin')
const MiniCssExtractPlugin = require('mini-css-extract-plugin')
const { UtilitiesPlugin } = require('weftcss/webpack')

module.exports = {
  context: __dirname,
  entry: './src/index.js',
  output: { path: path.join(__dirname, 'dist'), clean: true },
  devtool: 'source-map',
  module: {
    rules: [{ test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader', 'weftcss/loader'] }],
  },
  plugins: [
    new HtmlWebpackPlugin({ template: './src/index.html' }),
    new MiniCssExtractPlugin(),
    new UtilitiesPlugin({ report: process.env.CSS_REPORT }),
  ],
  devServer: { host: '127.0.0.1', watchFiles: 'src/index.html' },
}
