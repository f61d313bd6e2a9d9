// The editor's server, the formatter and the linters of a Tailwind project, installed with no Tailwind.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { installedOnce } from './fetched.mjs'

const VERSIONS = {
  '@tailwindcss/language-server': '0.16.0',
  '@tailwindcss/typography': '0.5.20',
  eslint: '9.39.5',
  'eslint-plugin-better-tailwindcss': '4.11.0',
  'eslint-plugin-tailwindcss-3': 'npm:eslint-plugin-tailwindcss@3.18.3',
  'eslint-plugin-tailwindcss-4': 'npm:eslint-plugin-tailwindcss@4.4.0',
  postcss: '8.5.35',
  'postcss-selector-parser': '7.2.1',
  prettier: '3.10.3',
  'prettier-plugin-tailwindcss': '0.8.1',
  'tailwindcss-scoped-preflight': '4.0.6',
  typescript: '5.9.3',
}

/** These find `tailwindcss` from their own files, so each project needs its copy. */
const COPIED = [
  '@tailwindcss/typography',
  'eslint-plugin-tailwindcss-3',
  'eslint-plugin-tailwindcss-4',
  'tailwind-api-utils',
  'tailwindcss-scoped-preflight',
]

const REPOSITORY = path.resolve(import.meta.dirname, '../..')
const KEY = createHash('sha256').update(JSON.stringify(VERSIONS)).digest('hex').slice(0, 8)
const TOOLS = path.join(fs.realpathSync(os.tmpdir()), `weftcss-tools-${KEY}`)

/** The path of a file of an installed tool. They are fetched on first use. */
export function toolPath(file) {
  const packages = Object.entries(VERSIONS).map((entry) => entry.join('@'))
  return path.join(installedOnce(TOOLS, packages), 'node_modules', file)
}

export const languageServer = () => toolPath('@tailwindcss/language-server/bin/tailwindcss-language-server')

/**
 * A project that has the tools. `tailwindcss` is the files of a stand-in, or the major version of the real package.
 * The caller removes it.
 */
export function createToolProject(tailwindcss, files) {
  const dir = fs.mkdtempSync(path.join(toolPath('..'), 'project-'))
  const write = (written, folder = '.') => {
    for (const [name, text] of Object.entries(written)) {
      fs.mkdirSync(path.dirname(path.join(dir, folder, name)), { recursive: true })
      fs.writeFileSync(path.join(dir, folder, name), text)
    }
  }
  const link = (name, target) => fs.symlinkSync(target, path.join(dir, 'node_modules', name), 'junction')
  write({ 'package.json': '{}', '.git/HEAD': '', ...files })
  for (const name of COPIED) fs.cpSync(toolPath(name), path.join(dir, 'node_modules', name), { recursive: true })
  if (typeof tailwindcss === 'number') {
    link('tailwindcss', path.join(REPOSITORY, 'node_modules', tailwindcss === 3 ? 'tailwindcss3' : 'tailwindcss'))
  } else {
    write(tailwindcss, '.weftcss/tailwindcss')
    link('tailwindcss', path.join(dir, '.weftcss/tailwindcss'))
    link('weftcss', REPOSITORY)
  }
  return { dir, write, remove: () => fs.rmSync(dir, { recursive: true, force: true }) }
}
