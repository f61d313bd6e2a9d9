// Runs the table with no test framework. An argument keeps only the checks whose name holds it.
import fs from 'node:fs'
import { checksFor } from './checks.mjs'
import { createFolder } from './disk.mjs'

/** Wine takes the call that makes a link, and makes none. */
function canLink() {
  const folder = createFolder({ 'real/a.txt': '' })
  try {
    folder.write({ link: { linkTo: 'real' } })
    return fs.existsSync(folder.at('link/a.txt'))
  } catch (thrown) {
    if (thrown.syscall !== 'symlink') throw thrown
    return false
  } finally {
    folder.remove()
  }
}

const hasLinks = canLink()
if (!hasLinks) console.log('This system makes no links, so the projects that need one are left out.')
const checks = checksFor({ hasLinks }).filter(([name]) => name.includes(process.argv[2] ?? ''))
let failed = 0
for (const [name, run] of checks) {
  try {
    await run()
    console.log(`ok    ${name}`)
  } catch (thrown) {
    failed++
    console.log(`FAIL  ${name}\n${thrown.message.slice(0, 2000)}`)
  }
}
console.log(`${checks.length - failed} passed, ${failed} failed`)
process.exit(Number(failed > 0 || checks.length === 0))
