// Runs weftcss beside its last release and Tailwind 4, and prints a Markdown table. docs/performance.md has the method.
import os from 'node:os'
import { parseArgs } from 'node:util'
import { measure } from './measure.mjs'
import { LAST_RELEASE, nameOfRelease } from './release.mjs'
import { reportOf } from './report.mjs'
import { GROUPS, ROWS } from './rows.mjs'
import { createWorkspaces } from './workspace.mjs'

const CONTENDERS = ['weftcss', 'release', 'tailwind', 'floor']

const USAGE = `Usage: npm run bench -- [row or group ...] [options]

Rows:    ${ROWS.map((row) => row.name).join(' ')}
Groups:  ${Object.keys(GROUPS).join(' ')} (the default is main)

  --runs N       processes for each contender, in place of the row's own number
  --only A,B     some of the contenders: ${CONTENDERS.join(', ')}
  --release REV  a Git revision to run in place of the last release
  --postcss      run Tailwind through PostCSS, not through its loader
  --profile DIR  write CPU profiles of the engine and webpack processes there
  --keep         leave the generated projects on the disk`

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string' },
    only: { type: 'string', default: CONTENDERS.join() },
    release: { type: 'string', default: LAST_RELEASE },
    postcss: { type: 'boolean' },
    profile: { type: 'string' },
    keep: { type: 'boolean' },
    help: { type: 'boolean' },
  },
})

const options = { ...values, only: values.only.split(',') }

const names = (positionals.length > 0 ? positionals : ['main']).flatMap((name) => GROUPS[name] ?? name)
const rows = ROWS.filter((row) => names.includes(row.name))
const isValid =
  rows.length === new Set(names).size &&
  /^[1-9]\d*$/.test(options.runs ?? '1') &&
  options.only.every((name) => CONTENDERS.includes(name))
if (options.help || !isValid) {
  console.log(USAGE)
  process.exit(options.help ? 0 : 1)
}

const load = os.loadavg()[0].toFixed(1)
const releaseName = options.only.includes('release') ? nameOfRelease(options.release) : 'release'
const workspaces = createWorkspaces(options)
const results = new Map()
for (const scenario of new Set(rows.map((row) => row.scenario))) {
  try {
    results.set(scenario, await measure(scenario, workspaces, options))
  } catch (thrown) {
    // The other rows took minutes, and are still worth printing.
    console.error(`${scenario.name} failed:`, thrown)
    process.exitCode = 1
  }
}

const machine = `${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${Math.round(os.totalmem() / 2 ** 30)} GiB`
console.log(`\n${machine}, Node ${process.versions.node}, load ${load} at the start.\n`)
console.log(reportOf(rows, results, releaseName))
