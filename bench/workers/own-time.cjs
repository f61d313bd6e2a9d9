// Preloaded into each process of a build. It notes for how long weftcss was on the stack, by sampling.
const fs = require('node:fs')
const { Session } = require('node:inspector')
const Module = require('node:module')
const path = require('node:path')

const OURS = /node_modules[\\/]weftcss[\\/]/
const folder = process.env.OWN_TIME_FOLDER
const session = new Session()
let parts = 0

function flush() {
  session.post('Profiler.stop', (_, { profile }) => {
    const ours = new Set()
    for (const { id, callFrame, children = [] } of profile.nodes)
      if (ours.has(id) || OURS.test(callFrame.url)) for (const each of [id, ...children]) ours.add(each)
    const time = profile.samples.reduce((sum, id, index) => sum + (ours.has(id) ? profile.timeDeltas[index] : 0), 0)
    const file = path.join(folder, `${process.pid}-${parts++}.cpuprofile`)
    if (time > 0) fs.writeFileSync(file, JSON.stringify({ ...profile, ownMilliseconds: time / 1000 }))
  })
  session.post('Profiler.start')
}

const compile = Module.prototype._compile
Module.prototype._compile = function (content, file, ...rest) {
  if (OURS.test(file)) {
    Module.prototype._compile = compile
    session.connect()
    session.post('Profiler.enable')
    session.post('Profiler.start')
    // Turbopack kills its loader processes.
    setInterval(flush, 500).unref()
    process.on('exit', flush)
  }
  return compile.call(this, content, file, ...rest)
}
