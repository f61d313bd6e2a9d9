// The floor: a loader that does no work. It plays back what weftcss gave for each stylesheet in an earlier build.
const fs = require('node:fs')
const path = require('node:path')

module.exports = function tapeLoader(css) {
  const { tape, isRecording, editedFile } = this.getOptions()
  const name = path.relative(this.rootContext, this.resourcePath)
  if (isRecording) return (tape[name] = css)
  if (name.endsWith('.module.css')) return tape[name]

  // Any engine hands css-loader a changed stylesheet after an edit that adds a class.
  this.addDependency(editedFile)
  const added = [...fs.readFileSync(editedFile, 'utf8').matchAll(/mt-\[(9\d{3}px)\]/g)]
  return tape[name] + added.map(([, size]) => `.mt-\\[${size}\\] { margin-top: ${size} }`).join('\n')
}
