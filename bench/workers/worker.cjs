const { createRequire } = require('node:module')
const path = require('node:path')

/** Loads packages as the app in the working directory would. */
exports.requireInApp = createRequire(path.resolve('package.json'))

exports.peakMegabytes = () => process.resourceUsage().maxRSS / 1024

exports.timed = async (work) => {
  const start = performance.now()
  const value = await work()
  return [performance.now() - start, value]
}

/** Answers the parent's one job. */
exports.serve = (run) =>
  process.once('message', async (job) => {
    const answer = await run(job)
    process.send(answer, () => process.exit())
  })
