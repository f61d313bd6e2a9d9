import assert from 'node:assert'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const NAMED = ['weftcss', 'weftcss/webpack', 'weftcss/next']
const found = {}

for (const subpath of Object.keys(require('weftcss/package.json').exports)) {
  if (subpath.endsWith('.json')) continue
  const id = subpath.replace('.', 'weftcss')
  const [required, imported] = [require(id), await import(id)]
  if (NAMED.includes(id)) {
    found[id] = Object.keys(required).sort()
    for (const name of found[id]) assert.equal(imported[name], required[name])
  } else {
    found[id] = typeof required
    assert.equal(imported.default, required)
  }
}
console.log(JSON.stringify(found))
