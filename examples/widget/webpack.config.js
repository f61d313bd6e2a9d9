const path = require('node:path')
const { UtilitiesPlugin } = require('weftcss/webpack')

const asSheet = { loader: 'css-loader', options: { exportType: 'css-style-sheet' } }

module.exports = {
  context: __dirname,
  entry: './src/index.js',
  output: { path: path.join(__dirname, 'dist'), filename: 'widget.js' },
  module: {
    rules: [
      {
        test: /\.css$/,
        oneOf: [
          { test: /\.shadow\.css$/, use: [asSheet, 'weftcss/loader'] },
          { use: ['style-loader', 'css-loader', 'weftcss/loader'] },
        ],
      },
    ],
  },
  plugins: [new UtilitiesPlugin()],
}
