// Once Tailwind is uninstalled, Next.js fails wherever the project still names it, with a message that invites the
// user to install it again. These checks say what to do instead.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { Span } from '../core/css/ast'
import { type Diagnostic, warning } from '../core/diagnostics/diagnostic'
import { attempt, readDirectory, readText } from '../project/disk/files'

const POSTCSS_CONFIG = /^(?:postcss\.config|\.postcssrc)\.(?:json|[cm]?[jt]s)$/
const POSTCSS_PLUGIN = /(?<![\w/.-])(?:@tailwindcss\/(?:postcss|nesting)|tailwindcss(?:\/nesting)?)(?=["'`]|\s*:)/g
const IMPORTED_PACKAGE = /(?<=\bfrom\s{0,9}["'])tailwindcss(?=["'/])/g
const STRING_OR_COMMENT = /"[^"\n]*"|'[^'\n]*'|(\/\*[^]*?(?:\*\/|$)|\/\/.*)/g

/** While Tailwind's plugin is installed it does no harm: it is given finished CSS. */
export function checkPostcssConfig(folder: string): Diagnostic[] {
  return readDirectory(fs, folder)
    .filter((name) => POSTCSS_CONFIG.test(name))
    .flatMap((name) => missingPackages(path.join(folder, name), POSTCSS_PLUGIN))
    .map(({ name, at }) =>
      warning(
        'leftover-postcss-plugin',
        `\`${name}\` is not installed, and weftcss does its work. Take it out of the PostCSS config.`,
        { at },
      ),
    )
}

/** The `tsconfig.json` that Next.js writes has it check the types of every file, the config's too. */
export function checkConfigTypes(folder: string, tsconfig = 'tsconfig.json'): Diagnostic[] {
  const settings = readText(fs, path.resolve(folder, tsconfig))
  // One that mentions Tailwind excludes the config, or maps the package.
  if (!settings.includes('"**/*.ts"') || settings.includes('tailwind')) return []
  return missingPackages(path.join(folder, 'tailwind.config.ts'), IMPORTED_PACKAGE)
    .slice(0, 1)
    .map(({ at }) =>
      warning(
        'missing-config-types',
        `\`tailwindcss\` is not installed, so TypeScript will fail here. Add this file to \`exclude\` in ${tsconfig}.`,
        { at },
      ),
    )
}

function missingPackages(file: string, pattern: RegExp): { name: string; at: Span }[] {
  const text = readText(fs, file)
  const code = text.replace(STRING_OR_COMMENT, (match, comment) => (comment ? ' '.repeat(match.length) : match))
  return [...code.matchAll(pattern)]
    .filter(([name]) => !attempt(() => createRequire(file).resolve(name)))
    .map(({ 0: name, index: start }) => ({ name, at: { source: { file, text }, start, end: start + name.length } }))
}
