// Stands in for `npm install`, with no network: it links each dependency from this repository's own install.
const fs = require('node:fs')
const path = require('node:path')

const REPOSITORY = path.resolve(__dirname, '../..')
const { dependencies, devDependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'))
const wanted = { ...dependencies, ...devDependencies }

function folderOf(name, spec) {
  if (name === 'weftcss') return REPOSITORY
  if (spec.startsWith('file:')) return path.resolve(spec.slice('file:'.length))
  return path.join(REPOSITORY, 'node_modules', name === 'tailwindcss' && spec.startsWith('3') ? 'tailwindcss3' : name)
}

fs.rmSync('node_modules', { recursive: true, force: true })
fs.mkdirSync('node_modules/.bin', { recursive: true })
for (const [name, spec] of Object.entries(wanted)) {
  const folder = folderOf(name, spec)
  fs.mkdirSync(path.dirname(`node_modules/${name}`), { recursive: true })
  fs.symlinkSync(folder, `node_modules/${name}`, 'junction')
  const { bin } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
  for (const [command, file] of Object.entries(typeof bin === 'string' ? { [name]: bin } : (bin ?? {})))
    fs.writeFileSync(`node_modules/.bin/${command}`, `#!/bin/sh\nexec node "${path.join(folder, file)}" "$@"\n`, {
      mode: 0o755,
    })
}
fs.writeFileSync('package-lock.json', JSON.stringify(wanted))

// A test can have the install of the stand-in fail, or never end.
if (wanted.tailwindcss?.startsWith('file:')) {
  if (process.env.INSTALL === 'fails') throw new Error('The registry is down.')
  if (process.env.INSTALL === 'hangs') {
    fs.writeFileSync('node_modules/hanging', `${process.pid}`)
    setInterval(() => {}, 1000)
  }
}
