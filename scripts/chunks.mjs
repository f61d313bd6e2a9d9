// Shapes the built package so that it loads quickly. Node takes about half a millisecond for a file, however small.
import path from 'node:path'

const ROOT = path.join(import.meta.dirname, '..')
const isInProject = (id) => id.startsWith(path.join(ROOT, 'project', path.sep))

/** A module goes to the first of these that has it or imports it. Rolldown places the rest. */
const CHUNKS = ['palette', 'common', 'defaults', 'base', 'project', 'engine']

/** The modules that are loaded with `start`, which leaves out those that it imports lazily. */
function loadedWith(start, graph) {
  const loaded = new Set([start])
  for (const id of loaded) for (const imported of graph.getModuleInfo(id)?.importedIds ?? []) loaded.add(imported)
  return [...loaded]
}

function modulesByChunk(graph) {
  const loadedBy = (file) => loadedWith(path.join(ROOT, file), graph)
  const both = (some, others) => some.filter((id) => others.includes(id))
  const entries = [...graph.getModuleIds()].filter((id) => graph.getModuleInfo(id).isEntry)
  const closures = entries.map((entry) => loadedWith(entry, graph))
  // Application code imports `weftcss/colors` and its like, and must not get the engine or `node:fs` with them.
  const portable = closures.filter((modules) => !modules.some(isInProject)).flat()
  const [loader, postcss] = [loadedBy('entries/loader.ts'), loadedBy('entries/postcss.ts')]
  const adapters = [...loader, ...postcss]
  return {
    palette: loadedBy('entries/colors.ts').slice(1),
    common: both(portable, adapters),
    defaults: both(portable, loadedBy('core/compile.ts')),
    base: both(adapters, loadedBy('entries/index.ts')),
    project: both(loader, postcss),
    // An adapter loads it only once it meets a stylesheet that needs it.
    engine: loadedBy('core/compile.ts'),
  }
}

const GETTER =
  /^Object\.defineProperty\(exports, ['"]([\w$]+)['"], \{\s*enumerable: true,\s*get: function ?\(\) \{\s*return ([\w$]+);\s*\}\s*\}\);$/gm
const CONSTANT = /^(?:(?:async )?function\*? |const |var (?=[\w$]+ = class\b))([\w$]+)/gm

/** Rolldown exports through getters, which makes two calls of each call between chunks. Constants need none. */
function withoutGetters(code) {
  const constants = new Set(Array.from(code.matchAll(CONSTANT), ([, name]) => name))
  return code.replace(GETTER, (getter, name, local) => (constants.has(local) ? `exports.${name} = ${local};` : getter))
}

/**
 * One other character makes V8 decode the whole file the slow way, and keep it at two bytes a character.
 * An escape means the same everywhere but under `String.raw`.
 */
function inAscii(code) {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** A plugin for Rolldown. */
export function chunks() {
  let modules
  const groups = CHUNKS.map((name) => ({ name, test: (id) => modules[name].includes(id) }))
  return {
    name: 'chunks',
    outputOptions: (options) => ({ ...options, codeSplitting: { groups } }),
    buildEnd(error) {
      if (!error) modules = modulesByChunk(this)
    },
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle))
        if (chunk.type === 'chunk' && chunk.fileName.endsWith('.js')) chunk.code = inAscii(withoutGetters(chunk.code))
    },
  }
}
