import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { type Diagnostic, warning } from '../core/diagnostics/diagnostic'
import { decodeText } from '../core/text'
import { attempt, readDirectory, readFile } from '../loader/files'

const CONFIG_NAME = /^(?:postcss\.config|\.postcssrc)\.(?:json|[cm]?[jt]s)$/
const COMMENT = /\/\*[^]*?(?:\*\/|$)|(?<!\S)\/\/.*/g
const TAILWIND_PLUGIN = /(?<![\w/.-])(?:@tailwindcss\/(?:postcss|nesting)|tailwindcss(?:\/nesting)?)(?=["'`]|\s*:)/g

/**
 * Tailwind's PostCSS plugin does no harm while it is installed: it is given plain CSS. Once it is removed, Next.js
 * fails with a stack trace that names no config, and that invites the user to install it again.
 */
export function checkPostcssConfig(folder: string): Diagnostic[] {
  return readDirectory(fs, folder)
    .filter((name) => CONFIG_NAME.test(name))
    .flatMap((name) => {
      const file = path.join(folder, name)
      const text = decodeText(readFile(fs, file) ?? '')
      const code = text.replace(COMMENT, (comment) => ' '.repeat(comment.length))
      return [...code.matchAll(TAILWIND_PLUGIN)]
        .filter(([plugin]) => !attempt(() => createRequire(file).resolve(plugin)))
        .map(({ 0: plugin, index: start }) =>
          warning(
            'leftover-postcss-plugin',
            `\`${plugin}\` is not installed, and weftcss does its work. Take it out of the PostCSS config.`,
            { at: { source: { file, text }, start, end: start + plugin.length } },
          ),
        )
    })
}
