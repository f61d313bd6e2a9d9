// The folder that a project commits, and links as `tailwindcss`. It is a stored format: see docs/stand-in.md.
import { type Face, FACES } from './folder/faces'
import { exportsOf, filesOfModule } from './folder/modules'

/** It rises when the folder's files change, so that a folder that would gain from a rewrite can be told. */
export const STAND_IN_FORMAT = 1

const README = `# This is not Tailwind CSS

It is weftcss's stand-in for the package \`tailwindcss\`. Editors, formatters, linters and plugins look for that
package, and check its version. This folder has that name and version, and passes each request on to the installed
weftcss.

\`weftcss switch\` wrote it. Commit it, and do not edit it. It keeps working when weftcss is upgraded.

The theme and preflight stylesheets hold values of Tailwind CSS, under the MIT licence in weftcss's NOTICE file.
`

/** The files of `.weftcss/tailwindcss/`, by their path in it. Those that start with `#!` must be made executable. */
export function standInFiles(major: 3 | 4): Record<string, string> {
  const face = FACES[major]
  return {
    'package.json': `${JSON.stringify(manifestOf(face), null, 2)}\n`,
    'README.md': README,
    '.gitignore':
      "# The project's own rules, such as `lib`, must not leave files of this package out.\n!*\nnode_modules\n.DS_Store\n",
    '.gitattributes':
      "# Yarn's checksum of this package, and the first line of its command, depend on the line ends.\n* text eol=lf linguist-generated\n",
    [face.command]: `#!/usr/bin/env node\n/* eslint-disable */\nrequire('weftcss/dist/stand-in/${major}/cli.js')\n`,
    ...Object.fromEntries(face.modules.flatMap(filesOfModule)),
    ...face.stylesheets,
  }
}

function manifestOf(face: Face): object {
  const stylesheets = Object.keys(face.stylesheets).map((file) => [`./${file.replace(/\.css$/, '')}`, `./${file}`])
  const modules = Object.fromEntries(face.modules.flatMap(exportsOf))
  const style = face.style && { style: `./${face.style}` }
  return {
    name: 'tailwindcss',
    version: face.version,
    description: "Not Tailwind CSS: weftcss's stand-in for it. See README.md.",
    private: true,
    license: 'MIT',
    weftcss: { standIn: STAND_IN_FORMAT },
    type: 'commonjs',
    main: 'lib/index.js',
    types: 'lib/index.d.ts',
    style: face.style,
    bin: Object.fromEntries(face.commandNames.map((name) => [name, face.command])),
    exports: {
      '.': { types: './lib/index.d.ts', ...style, default: './lib/index.js' },
      ...Object.fromEntries(stylesheets),
      ...modules,
      './package.json': './package.json',
      './*': './*',
    },
    dependencies: face.dependencies,
    // A peer, so that pnpm and Yarn give it the project's own weftcss. Optional, so that npm never fetches another.
    peerDependencies: { weftcss: '*' },
    peerDependenciesMeta: { weftcss: { optional: true } },
    // The project's `prettier --check .` then passes over these files.
    prettier: { requirePragma: true, tabWidth: 2, useTabs: false, endOfLine: 'lf' },
  }
}
