import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { AcceptedPlugin } from 'postcss'
import { error } from '../../core/diagnostics/diagnostic'

/** The plugins of a PostCSS config that stand before and after `tailwindcss`. */
export interface Steps {
  before: AcceptedPlugin[]
  after: AcceptedPlugin[]
}

interface PostcssConfig {
  plugins?: unknown[] | Record<string, unknown>
}

const NAMES = [
  'package.json',
  ...['', '.json', '.js', '.cjs', '.mjs'].map((ending) => `.postcssrc${ending}`),
  ...['.js', '.cjs', '.mjs'].map((ending) => `postcss.config${ending}`),
]

/** `named` is the config's file, or a folder to search from. */
export async function stepsOfPostcssConfig(named: string): Promise<Steps> {
  const start = path.resolve(named)
  const stats = fs.statSync(start, { throwIfNoEntry: false })
  for (const file of stats?.isDirectory() ? candidatesFrom(start) : [start]) {
    const config = fs.existsSync(file) ? await read(file) : undefined
    if (!config) continue
    const plugins = await pluginsOf(config, file)
    const at = plugins.findIndex((plugin) => /^(?:tailwindcss|weftcss)$/.test(nameOf(plugin)))
    return { before: plugins.slice(0, Math.max(at, 0)), after: plugins.slice(at + 1) }
  }
  throw error('invalid-option', `\`--postcss\` found no PostCSS config at ${start}. Write a postcss.config.js.`)
}

function candidatesFrom(folder: string): string[] {
  const parent = path.dirname(folder)
  return [...NAMES.map((name) => path.join(folder, name)), ...(parent === folder ? [] : candidatesFrom(parent))]
}

async function importDefault(file: string): Promise<unknown> {
  const { default: exported } = await import(pathToFileURL(file).href)
  return exported?.__esModule ? exported.default : exported
}

async function read(file: string): Promise<PostcssConfig | undefined> {
  if (/\.[cm]?js$/.test(file)) {
    const exported = await importDefault(file)
    const context = { env: process.env.NODE_ENV ?? 'development', cwd: process.cwd() }
    return typeof exported === 'function' ? exported(context) : (exported as PostcssConfig)
  }
  const json = JSON.parse(fs.readFileSync(file, 'utf8'))
  return path.basename(file) === 'package.json' ? json.postcss : json
}

async function pluginsOf({ plugins = [] }: PostcssConfig, file: string): Promise<AcceptedPlugin[]> {
  if (Array.isArray(plugins)) return plugins.filter(Boolean).map((plugin) => created(plugin))
  const used = Object.entries(plugins).filter(([, options]) => options !== false)
  return Promise.all(
    used.map(async ([name, options]) => {
      const plugin = await importDefault(createRequire(file).resolve(name))
      return Object.keys(options ?? {}).length > 0
        ? (plugin as (options: unknown) => AcceptedPlugin)(options)
        : created(plugin)
    }),
  )
}

/** A plugin that is listed uncalled has no name yet. */
function created(plugin: unknown): AcceptedPlugin {
  const { postcss } = plugin as { postcss?: true | AcceptedPlugin }
  return postcss === true ? (plugin as () => AcceptedPlugin)() : (postcss ?? (plugin as AcceptedPlugin))
}

const nameOf = (plugin: AcceptedPlugin): string => (plugin as { postcssPlugin?: string }).postcssPlugin ?? ''
