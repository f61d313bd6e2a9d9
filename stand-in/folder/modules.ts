/** A module of the stand-in, which passes on an entry of `weftcss/dist/stand-in/`. */
export interface FaceModule {
  /** In the folder, with no ending. */
  path: string
  entry: string
  /** The one export of the entry that it stands for. By default, all of it. */
  member?: string
  /** `value` has the types of the entry. `only` is a module of types, with no code. */
  types?: 'value' | 'only'
  /**
   * For a module that application code imports: its named exports. It gets a twin that is an ES module, since Vite
   * does not convert the CommonJS of a linked package.
   */
  names?: readonly string[]
  /** For a module that only tools `import`: its named exports, which Node finds by reading the file. */
  lexedNames?: readonly string[]
  /** Other requests that mean it. */
  aliases?: readonly string[]
}

const HEAD = '/* eslint-disable */\n'

export function filesOfModule({ path, entry, member, types, names, lexedNames }: FaceModule): [string, string][] {
  const request = `'weftcss/dist/stand-in/${entry}.js'`
  if (types === 'only') return [[`${path}.d.ts`, `${HEAD}export * from ${request}\n`]]
  const picked = member ? `.${member}` : ''
  // Not `module.exports = require()`: Node's `import` follows that form, and then gives an empty module to a tool
  // that has cleared `require.cache`, as the language server does.
  const code = `${HEAD}const entry = require(${request})\nmodule.exports = entry${picked}\n`
  const hint = lexedNames ? `0 && (${lexedNames.map((name) => `exports.${name} = `).join('')}0)\n` : ''
  const files: [string, string][] = [[`${path}.js`, code + hint]]
  // TypeScript names an inferred type only through a module that it has loaded, and under pnpm it cannot reach ours.
  const allTypes = `import '${'../'.repeat(path.split('/').length - 1) || './'}types/config.js'\n`
  if (types)
    files.push([`${path}.d.ts`, `${HEAD}${allTypes}import entry = require(${request})\nexport = entry${picked}\n`])
  if (names) {
    const named = names.length > 0 ? `export const { ${names.join(', ')} } = entry${picked}\n` : ''
    files.push([`${path}.mjs`, `${HEAD}import entry from ${request}\nexport default entry${picked}\n${named}`])
  }
  return files
}

/** Its lines in `exports`. Tailwind 3 has no such field, so each module answers with and without its ending. */
export function exportsOf({ path, types, names, aliases = [] }: FaceModule): [string, object | string][] {
  const code = `./${path}.js`
  const conditions = {
    ...(types && { types: `./${path}.d.ts` }),
    ...(names && { import: `./${path}.mjs` }),
    ...(types !== 'only' && { default: code }),
  }
  const target = types || names ? conditions : code
  return [path, `${path}.js`, ...aliases].map((request) => [`./${request}`, target])
}
