const fs = require('node:fs')
const path = require('node:path')
const { requireInApp, serve, timed } = require('./worker.cjs')

const PLUGINS = { weftcss: 'weftcss/postcss', tailwind: '@tailwindcss/postcss' }

serve(async ({ contender, editedFile, edits }) => {
  const postcss = requireInApp('postcss')
  const from = path.resolve('app.css')
  const run = async () =>
    (await postcss([requireInApp(PLUGINS[contender])()]).process(fs.readFileSync(from, 'utf8'), { from })).css
  const [cold, css] = await timed(run)
  const edit = []
  for (let pixels = 9001; edit.length < edits; pixels++) {
    fs.appendFileSync(editedFile, `console.log('mt-[${pixels}px]')\n`)
    const [time, output] = await timed(run)
    if (!output.includes(`margin-top: ${pixels}px`)) throw new Error(`${contender} left out the new class.`)
    edit.push(time)
  }
  return { figures: { cold, edit }, css }
})
