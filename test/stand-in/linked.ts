import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { onTestFinished } from 'vitest'
import { standInFiles } from '../../stand-in/folder'
import { createInstalled } from '../support/installed'
import { createToolProject } from '../support/tailwind-tools.mjs'

export const FOLDER = '.weftcss/tailwindcss'

export const inFolder = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${FOLDER}/${name}`, text]))

/** A project that links a stand-in as npm does, and has no Tailwind. */
export function createLinked(major, files = {}, folder = standInFiles(major)) {
  const project = createInstalled({ ...inFolder(folder), ...files })
  project.write({ 'node_modules/tailwindcss': { linkTo: FOLDER } })
  return {
    ...project,
    require: createRequire(project.path('index.js')),
    read: (file) => fs.readFileSync(project.path(file), 'utf8'),
    node: (args, options = {}) => spawnSync(process.execPath, args, { cwd: project.dir, encoding: 'utf8', ...options }),
  }
}

/** A project with the real tools, on a stand-in or on Tailwind itself. */
export function createWithTools(engine: 'stand-in' | 'tailwind', major, files) {
  const project = createToolProject(engine === 'tailwind' ? major : standInFiles(major), files)
  onTestFinished(project.remove)
  return project
}

/** Asks the same of both at once: the stand-in's answer, then Tailwind's. */
export const onBoth = (major, files, ask) =>
  Promise.all((['stand-in', 'tailwind'] as const).map((engine) => ask(createWithTools(engine, major, files))))

/** A small project of each version, with a colour and a plugin of its own. */
export const PROJECTS = {
  4: {
    'src/app.css': '@import "tailwindcss";\n@plugin "@tailwindcss/typography";\n@theme { --color-brand: #336699; }\n',
  },
  3: {
    'src/app.css': '@tailwind base;\n@tailwind components;\n@tailwind utilities;\n',
    'tailwind.config.ts': `import typography from '@tailwindcss/typography'
      import type { Config } from 'tailwindcss'
      import colors from 'tailwindcss/colors'
      export default {
        content: ['./src/**/*.{html,jsx}'],
        theme: { extend: { colors: { brand: '#336699', calm: colors.sky } } },
        plugins: [typography],
      } satisfies Config`,
  },
}
