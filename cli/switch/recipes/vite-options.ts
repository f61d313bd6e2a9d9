// The options with which `weftcss/postcss` reads and compiles what `@tailwindcss/vite` did.
import path from 'node:path'
import { findUncompiled } from '../../../core/directives/detect'
import { isOtherLanguage } from '../../../project/disk/file-kinds'
import { relativePath } from '../../../project/disk/paths'
import { propertyOf } from '../edit/script'
import { configsWith } from '../survey/postcss'
import type { Job } from './recipe'

/** A block of a component in another language than CSS. Svelte's become CSS before Vite's plugins see them. */
const OTHER_BLOCK = /<style\b[^>]*\blang=["']?(?!css\b)\w[^>]*>([^]*?)<\/style>/g

/** The plugin with its options, in each form of config. */
export interface Spellings {
  entry: string
  jsonEntry: string
  call: string
}

/** `configs` are those that had Tailwind's plugin. */
export function spellPlugin(job: Job, configs: readonly string[]): Spellings {
  const options = Object.entries(optionsFor(job, configs)).filter(([, value]) => value)
  const objectOf = (entries: string[]): string => (entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}')
  const code = objectOf(options.map(([key, value]) => `${key}: ${value === true ? value : `'${value}'`}`))
  const json = objectOf(options.map(([key, value]) => `"${key}": ${JSON.stringify(value)}`))
  return {
    entry: `'weftcss/postcss': ${code}`,
    jsonEntry: `"weftcss/postcss": ${json}`,
    call: `weftcss(${options.length > 0 ? code : ''})`,
  }
}

function optionsFor(job: Job, configs: readonly string[]): { base?: string; asVitePlugin?: boolean } {
  const { draft, member, note, show } = job
  // A project that has both of Tailwind's plugins had all its stylesheets compiled by PostCSS too.
  const runsPostcss = (file: string): boolean => file !== member.manifestFile || !!member.manifest.postcss
  if (configsWith(draft, member, /@tailwindcss\/postcss/).some(runsPostcss)) return {}

  const dormant = findDormantDirectives(job).map(show)
  if (dormant.length > 0)
    note(
      `@tailwindcss/vite compiles only plain CSS, so the directives in ${dormant.slice(0, 3).join(', ')}${dormant.length > 3 ? ', …' : ''} had no effect. ` +
        'The option `asVitePlugin` keeps it so. Remove it to have them compiled.',
    )
  const scopesLate = member.files.some((file) => /\.(?:svelte|astro)$/.test(file))
  return { base: viteRootOf(job, configs), asVitePlugin: scopesLate || dormant.length > 0 }
}

/** Tailwind's plugin searches Vite's `root`, and ours the working directory. Nothing where the two may be one. */
function viteRootOf({ draft, member }: Job, configs: readonly string[]): string | undefined {
  const [config, ...others] = configs
  if (others.length > 0 || path.dirname(config) !== member.folder) return undefined
  const script = draft.script(config)!
  const settings = script.nodes.filter((node) => propertyOf(node, 'root') && propertyOf(node, 'plugins'))
  const root = settings.length === 1 ? script.pathOf(script.valueAt(settings[0], 'root'), member.folder) : undefined
  return root && /^[\w/-][\w./-]*$/.exec(relativePath(member.folder, root))?.[0]
}

/** The files whose directives Tailwind's plugin passed over, and PostCSS would wake. */
function findDormantDirectives({ draft, member }: Job): string[] {
  const stylesOf = (file: string): string[] => {
    if (isOtherLanguage(file)) return [draft.read(file)!]
    return /\.(?:vue|astro)$/.test(file) ? Array.from(draft.read(file)!.matchAll(OTHER_BLOCK), ([, css]) => css) : []
  }
  return member.files.filter((file) => stylesOf(file).some((css) => findUncompiled(css).length > 0))
}
