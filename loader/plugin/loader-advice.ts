// Where uncompiled CSS was written, and what its webpack rule lacks.
import type { Compilation, Module, NormalModule } from 'webpack'
import type { Fix, Origins } from '../../project/checks/uncompiled'
import { isStylesheet } from '../../project/disk/file-kinds'
import { extensionOf } from '../../project/disk/paths'
import { isStyleModule, originalOf } from './emitted-css'
import { dependenciesOf, moduleFile } from './module-file'

const PREPROCESSORS: Record<string, string | undefined> = {
  scss: 'sass-loader',
  sass: 'sass-loader',
  less: 'less-loader',
  styl: 'stylus-loader',
  stylus: 'stylus-loader',
}

/** `loaderFile` is the path of our loader. */
export function originsIn(compilation: Compilation, loaderFile: string): Origins {
  const modules = [...compilation.modules].filter((module) => moduleFile(module))
  const hasLoader = (module: Module): boolean =>
    (module as NormalModule).loaders?.some(({ loader }) => loader.startsWith(loaderFile)) ?? false
  // A Vue block is two modules, of which the first only asks for the second.
  const sheets = modules.filter(isStyleModule)
  const served = new Set(sheets.filter(hasLoader).map((module) => (module as NormalModule).resource))
  const isServed = (module: Module): boolean => served.has((module as NormalModule).resource)
  const suspects = [...sheets.filter((module) => !isServed(module)), ...sheets.filter(isServed)]
  const partsOf = (module: Module): string[] => [
    moduleFile(module)!,
    ...dependenciesOf(module).files.filter(isStylesheet),
  ]
  const owners = new Map(suspects.toReversed().flatMap((module) => partsOf(module).map((file) => [file, module])))
  const copied = compilation.getAssets().flatMap(({ info }) => originalOf(compilation, info) ?? [])

  return {
    sourceFiles: () => [
      ...suspects.flatMap(partsOf),
      ...[...copied, ...compilation.fileDependencies].filter(
        (file) => isStylesheet(file) || /\.(?:html?|ejs|svelte)$/.test(file),
      ),
    ],
    fixFor(file) {
      const owner = owners.get(file)
      if (owner) return fixForRule(outermostSheet(compilation, owner))
      if (file.endsWith('.svelte')) return { text: 'Give svelte-loader the option `emitCss: true`.' }
    },
  }
}

/** What a stylesheet imports goes through that stylesheet's loaders, and so its rule is the one to mend. */
function outermostSheet({ moduleGraph }: Compilation, module: Module): Module {
  const chain = new Set([module])
  for (const each of chain) {
    const issuer = moduleGraph.getIssuer(each)
    if (issuer && isStyleModule(issuer)) chain.add(issuer)
  }
  return [...chain].at(-1)!
}

function fixForRule(module: Module): Fix {
  const { resource, rawRequest = '' } = module as NormalModule
  const isBlock = /[?&]type=style\b/.test(resource)
  if (!isBlock && /^-?!/.test(rawRequest))
    return { text: 'Its import names its own loaders. Add `weftcss/loader!` there, right after `css-loader!`.' }

  const language = isBlock ? (/[?&]lang[=.](\w+)/.exec(resource)?.[1] ?? 'css') : extensionOf(moduleFile(module)!)
  const isScript = module.type.startsWith('javascript')
  const use = [
    isScript && "..., 'css-loader'",
    "'weftcss/loader'",
    PREPROCESSORS[language] && `'${PREPROCESSORS[language]}'`,
  ]
  return {
    text:
      `Put \`weftcss/loader\` into the rule for \`.${language}\` files, as below. Where a framework owns that rule, ` +
      'as Laravel Mix and Encore do, add `weftcss/postcss` to its PostCSS plugins instead.',
    code: [`{ test: /\\.${language}$/, use: [${use.filter(Boolean).join(', ')}] }`],
  }
}
