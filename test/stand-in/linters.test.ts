// Prettier's plugin and both ESLint plugins, on real class lists.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { libraryDirectory, libraryFiles } from '../support/libraries.mjs'
import { toolPath } from '../support/tailwind-tools.mjs'
import { createWithTools, onBoth, PROJECTS } from './linked'

const run = (project, tool, args) =>
  new Promise<any>((resolve) =>
    execFile(
      process.execPath,
      [toolPath(tool), ...args],
      { cwd: project.dir, maxBuffer: 2 ** 27 },
      (_, stdout, stderr) => resolve({ stdout, stderr }),
    ),
  )

const OWN_RULES = '.btn { padding: 1rem } @layer components { .card { margin: 1rem } }'
const withOwnRules = (major) => ({ ...PROJECTS[major], 'src/app.css': PROJECTS[major]['src/app.css'] + OWN_RULES })

/** The class lists of a library, each backwards so that it needs sorting. */
function classListsOf(library) {
  const texts = libraryFiles([library]).map((file) => fs.readFileSync(file, 'utf8'))
  const lists = texts.flatMap(
    (text) => text.match(/(?<=")[a-z!-][^"'`\n\\{}<&]*-[^"'`\n\\{}<&]* [^"'`\n\\{}<&]+(?=")/g) ?? [],
  )
  return [...new Set(lists)].map((list) => list.split(' ').reverse().join(' '))
}

const markupOf = (lists) => lists.map((list) => `void (<p className="${list}" />)\n`).join('')

test.each([4, 3])("Prettier's output is that with Tailwind %i, byte for byte", async (major) => {
  const library = libraryDirectory('flowbite-svelte')
  const themes = libraryFiles(['flowbite-svelte']).filter((file) => file.endsWith('theme.js'))
  const lists = [
    'p-4 card nope btn bg-brand group prose',
    ...['flowbite-react', '@tremor/react', '@nuxt/ui'].flatMap(classListsOf),
  ]
  const options = {
    plugins: ['prettier-plugin-tailwindcss'],
    tailwindFunctions: ['tv'],
    ...(major === 4 && { tailwindStylesheet: './src/app.css' }),
  }
  const files = {
    ...withOwnRules(major),
    ...Object.fromEntries(themes.map((file) => [`src/${path.relative(library, file)}`, fs.readFileSync(file, 'utf8')])),
    'src/lists.jsx': markupOf(lists),
    '.prettierrc': JSON.stringify(options),
  }
  const [ours, theirs] = await onBoth(major, files, (project) => run(project, 'prettier/bin/prettier.cjs', ['src']))
  expect(ours.stderr).toBe('')
  expect(ours.stdout.split('\n')).toEqual(theirs.stdout.split('\n'))
  expect(ours.stdout).toContain('card nope btn group prose bg-brand p-4')
  expect([themes.length > 50, lists.length > 500]).toEqual([true, true])
})

test("with no stylesheet named, Prettier reads the stand-in's theme, and leaves its folder alone", async () => {
  const project = createWithTools('stand-in', 4, {
    'a.jsx': markupOf(['md:p-1 text-red-500 flex']),
    '.prettierrc': JSON.stringify({ plugins: ['prettier-plugin-tailwindcss'], useTabs: true }),
  })
  expect((await run(project, 'prettier/bin/prettier.cjs', ['a.jsx'])).stdout).toContain('"flex text-red-500 md:p-1"')
  expect(await run(project, 'prettier/bin/prettier.cjs', ['--list-different', '.weftcss'])).toEqual({
    stdout: '',
    stderr: '',
  })
})

/** These need `canonicalizeCandidates`. */
const QUIET_RULES = /canonical/

const eslintConfig = (major) => `
  import better from 'eslint-plugin-better-tailwindcss'
  import tailwindcss from 'eslint-plugin-tailwindcss-${major}'
  const all = (name, plugin) => Object.keys(plugin.rules).map((rule) => [name + '/' + rule, 'warn'])
  export default [{
    files: ['**/*.jsx'],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    plugins: { better, tailwindcss },
    settings: {
      'better-tailwindcss': ${major === 4 ? "{ entryPoint: 'src/app.css' }" : "{ tailwindConfig: 'tailwind.config.ts' }"},
      tailwindcss: ${major === 4 ? "{ cssConfigPath: import.meta.dirname + '/src/app.css' }" : "{ config: import.meta.dirname + '/tailwind.config.ts' }"},
    },
    rules: Object.fromEntries([...all('better', better), ...all('tailwindcss', tailwindcss)].filter(([rule]) => !${QUIET_RULES}.test(rule))),
  }]`

async function lint(project) {
  const { stdout, stderr } = await run(project, 'eslint/bin/eslint.js', ['--format', 'json', 'src/a.jsx'])
  expect(stderr).toBe('')
  return JSON.parse(stdout)[0].messages.map(({ line, ruleId, message }) => `${line} ${ruleId} ${message}`)
}

const MISTAKES = [
  'p-4 flex bg-brand itmes-center',
  'p-1 p-2 md:flex md:grid space-x-1 space-x-2 shadow-sm shadow-lg',
  'mt-2 mb-2 w-4 h-4 w-[16px] text-[#336699] -top-[-1px]',
  'hover:md:flex dark:hover:lg:prose-a:underline before:focus:sm:p-1',
]

test.each([4, 3])('both ESLint plugins report what they do with Tailwind %i', async (major) => {
  const lists = [...MISTAKES, ...classListsOf('flowbite-react').filter((_, index) => index % 3 === 0)]
  const files = { ...PROJECTS[major], 'src/a.jsx': markupOf(lists), 'eslint.config.mjs': eslintConfig(major) }
  const [ours, theirs] = await onBoth(major, files, lint)
  expect(ours).toEqual(theirs)
  const rules = ['better/no-unknown-classes', 'better/enforce-consistent-class-order', 'tailwindcss/classnames-order']
  for (const rule of [...rules, 'tailwindcss/no-custom-classname', 'tailwindcss/no-contradicting-classname'])
    expect(ours).toContainEqual(expect.stringContaining(rule))
})

test.each([4, 3])(
  "to both, the stylesheet's own classes are known and keep their place, in version %i",
  async (major) => {
    const files = { 'src/a.jsx': markupOf(['btn nope card p-4']), 'eslint.config.mjs': eslintConfig(major) }
    expect(await lint(createWithTools('stand-in', major, { ...withOwnRules(major), ...files }))).toEqual([
      expect.stringMatching(/no-(?:unknown|custom).*nope/),
      expect.stringMatching(/no-(?:unknown|custom).*nope/),
    ])
  },
)
