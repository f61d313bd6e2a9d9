import assert from 'node:assert'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const NAMED = ['weftcss', 'weftcss/webpack', 'weftcss/next']
const found = {}

for (const subpath of Object.keys(require('weftcss/package.json').exports)) {
  // The pattern is for the stand-in's folder, and is no public interface.
  if (subpath.endsWith('.json') || subpath.endsWith('*')) continue
  const id = subpath.replace('.', 'weftcss')
  const [required, imported] = [require(id), await import(id)]
  assert.equal(imported.default, required)
  for (const name of Object.keys(required)) assert.equal(imported[name], required[name])
  found[id] = NAMED.includes(id) ? Object.keys(required).sort() : typeof required
}
console.log(JSON.stringify(found))
