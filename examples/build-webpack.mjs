// Builds examples/webpack with this checkout and its packages, so that the example needs no install of its own.
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import webpack from 'webpack'

const example = path.join(import.meta.dirname, 'webpack')

// The link that `npm install` would make there.
const link = path.join(example, 'node_modules', 'weftcss')
if (!fs.existsSync(link)) {
  fs.rmSync(link, { force: true })
  fs.mkdirSync(path.dirname(link), { recursive: true })
  fs.symlinkSync(path.dirname(import.meta.dirname), link, 'junction')
}

const writesReport = process.argv.includes('--report')
if (writesReport) process.env.CSS_REPORT = 'dist/css-report.html'

const { default: config } = await import('./webpack/webpack.config.js')
webpack({ ...config, mode: 'production' }, (error, stats) => {
  if (error) throw error
  console.log(stats.toString({ preset: 'minimal', assetsSpace: 10, colors: process.stdout.isTTY }))
  if (stats.hasErrors()) process.exitCode = 1
  else
    console.log(
      `\nOpen ${pathToFileURL(path.join(config.output.path, writesReport ? 'css-report.html' : 'index.html'))}`,
    )
})
