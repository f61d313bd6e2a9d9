// Clean installs from the registry, and the hosts that load `tailwindcss` by name: `npm run test:stand-in`.
import { execFile } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { standInFiles } from '../../stand-in/folder'
import { FOLDER, inFolder } from './linked'

const REPOSITORY = path.resolve(import.meta.dirname, '../..')
const LINK = `file:${FOLDER}`
const work = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'weftcss-stand-in-')))
const env: Record<string, string | undefined> = {
  ...process.env,
  // Vitest's NODE_PATH would let a project find this repository's packages.
  NODE_PATH: '',
  NODE_ENV: undefined,
  CI: 'true',
  NG_CLI_ANALYTICS: 'false',
  YARN_ENABLE_TELEMETRY: 'false',
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
}

async function run(cwd, ...[command, ...args]) {
  const { stdout, stderr } = await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 }).catch(
    (failure) => {
      throw new Error(`${failure.message}\n${failure.stdout}`)
    },
  )
  return stdout + stderr
}

function write(name, files) {
  const dir = path.join(work, name)
  for (const [file, content] of Object.entries<any>(files)) {
    const text = typeof content === 'string' ? content : JSON.stringify(content)
    fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true })
    fs.writeFileSync(path.join(dir, file), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
  }
  return dir
}

let weftcss
beforeAll(async () => {
  // From a copy with no scripts, as packing would build again.
  const { scripts, devDependencies, ...manifest } = JSON.parse(
    fs.readFileSync(path.join(REPOSITORY, 'package.json'), 'utf8'),
  )
  const copy = write('weftcss', { 'package.json': manifest })
  fs.cpSync(path.join(REPOSITORY, 'dist'), path.join(copy, 'dist'), { recursive: true })
  await run(copy, 'npm', 'pack')
  weftcss = `file:${copy}/weftcss-${manifest.version}.tgz`

  const dependencies = { pnpm: '10', yarn: '1.22.22', berry: 'npm:@yarnpkg/cli-dist@4' }
  await run(write('managers', { 'package.json': { dependencies } }), 'npm', 'install', '--no-bin-links', '--no-audit')
  const registry = new URL((await run(work, 'npm', 'config', 'get', 'registry')).trim())
  Object.assign(env, { npm_config_registry: registry.href, YARN_NPM_REGISTRY_SERVER: registry.href.replace(/\/$/, '') })
  if (registry.protocol === 'http:') env.YARN_UNSAFE_HTTP_WHITELIST = registry.hostname
})
afterAll(() => fs.rmSync(work, { recursive: true }))

const manager = (file) => [process.execPath, path.join(work, 'managers/node_modules', file)]
const BERRY = {
  command: manager('berry/bin/yarn.js'),
  frozen: ['install', '--immutable'],
  forced: { resolutions: { tailwindcss: LINK } },
}

/** `forced` sends a package that depends on `tailwindcss` itself, as react-scripts does, to the stand-in. */
const MANAGERS = {
  npm: { command: ['npm'], frozen: ['ci'], forced: {} },
  pnpm: {
    command: manager('pnpm/bin/pnpm.cjs'),
    frozen: ['install', '--frozen-lockfile'],
    forced: { pnpm: { overrides: { tailwindcss: LINK } } },
  },
  'Yarn 1': { command: manager('yarn/bin/yarn.js'), frozen: ['install', '--frozen-lockfile'], forced: BERRY.forced },
  "Yarn 4 with Plug'n'Play": { ...BERRY, files: { 'yarn.lock': '' } },
  'Yarn 4 with node_modules': { ...BERRY, files: { 'yarn.lock': '', '.yarnrc.yml': 'nodeLinker: node-modules' } },
}

const PROBE = `
const { createRequire } = require('module')
const from = (name) => createRequire(require.resolve(name + '/package.json'))
const isOurs = (name) => 'weftcss' in from(name)('tailwindcss/package.json')
const face = require('tailwindcss')
async function hover() {
  if (!face.postcss) return (await face.__unstable__loadDesignSystem('@import "tailwindcss";', { base: '.' })).candidatesToCss(['flex'])[0]
  for (const name of ['postcss', 'postcss-selector-parser']) from('tailwindcss')(name)
  const context = require('tailwindcss/lib/lib/setupContextUtils').createContext(require('tailwindcss/resolveConfig')({}))
  return String(require('tailwindcss/lib/lib/generateRules').generateRules(['flex'], context)[0][1])
}
hover().then((css) => console.log('probe', isOurs('@tailwindcss/typography'), isOurs('dependent'), css.includes('display')))`

test.each(Object.keys(MANAGERS).flatMap((name) => [3, 4].map((major) => [name, major])))(
  'a fresh clone installs with %s, and has the stand-in of version %i and no Tailwind',
  async (name, major) => {
    const { command, frozen, forced, files } = MANAGERS[name]
    const id = `${name.replace(/\W+/g, '-')}-${major}`
    const dependent = write(`${id}-dependent`, {
      'package.json': { name: 'dependent', version: `${major}.0.0`, dependencies: { tailwindcss: `^${major}.0.2` } },
    })
    await run(dependent, 'npm', 'pack')
    const dir = write(id, {
      ...files,
      ...inFolder(standInFiles(major)),
      '.gitignore': 'node_modules\nlib\ndist\n*.js\n*.d.ts\n.yarn\n.pnp.*\n',
      'package.json': {
        ...forced,
        scripts: { build: 'tailwindcss -i app.css -o out.css', probe: 'node probe.cjs' },
        devDependencies: {
          weftcss,
          tailwindcss: LINK,
          '@tailwindcss/typography': '0.5.20',
          dependent: `file:${dependent}/dependent-${major}.0.0.tgz`,
        },
      },
      'app.css': `${major === 3 ? '@tailwind components;' : '@import "tailwindcss";'}\n@config "./tailwind.config.cjs";`,
      'tailwind.config.cjs': `module.exports = { content: ['a.html'], plugins: [require('@tailwindcss/typography')] }`,
      'a.html': '"prose"',
      'probe.cjs': PROBE,
    })
    await run(dir, ...command, 'install')
    const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Link'], ['clone', '.', `${dir}-clone`]])
      await run(dir, ...git, ...args)

    const clone = `${dir}-clone`
    await run(clone, ...command, ...frozen)
    expect(await run(clone, 'git', 'status', '--short')).toBe('')
    expect(await run(clone, ...command, 'run', 'probe')).toContain('probe true true true')
    await run(clone, ...command, 'run', 'build')
    expect(fs.readFileSync(path.join(clone, 'out.css'), 'utf8')).toContain('.prose')
  },
)

const HOST_FILES = {
  ...inFolder(standInFiles(3)),
  'tailwind.config.js': `module.exports = { content: ['./src/**/*.{js,html}'], theme: { extend: { colors: { brand: '#336699' } } } }`,
}
const DIRECTIVES = '@tailwind base;\n@tailwind components;\n@tailwind utilities;\n'

function textOf(folder, ending) {
  const files = fs.readdirSync(folder, { recursive: true }).filter((file) => `${file}`.endsWith(ending))
  return files.map((file) => fs.readFileSync(path.join(folder, `${file}`), 'utf8')).join()
}

test('Create React App builds under CI=true, and only prints a misspelt class', async () => {
  const dir = write('cra', {
    ...HOST_FILES,
    'package.json': {
      dependencies: { weftcss, tailwindcss: LINK, react: '18.3.1', 'react-dom': '18.3.1', 'react-scripts': '5.0.1' },
      browserslist: ['chrome 100'],
    },
    'public/index.html': '<div id="root"></div>',
    'src/index.css': DIRECTIVES,
    'src/card.module.css': '.card { @apply tracking-widest; }',
    'src/index.js': `import colors from 'tailwindcss/colors'\nimport './index.css'\nimport card from './card.module.css'
      console.log(colors.red[500], card, <p className="flex itmes-center bg-brand" />)`,
  })
  await run(dir, 'npm', 'install', '--no-audit')
  expect(fs.existsSync(path.join(dir, 'node_modules/react-scripts/node_modules/tailwindcss'))).toBe(false)
  expect(await run(dir, 'npx', 'react-scripts', 'build')).toMatch(/itmes-center[^]*items-center/)
  expect(textOf(path.join(dir, 'build'), '.css')).toMatch(/\.bg-brand\{[^}]*51 102 153[^]*letter-spacing:\.1em/)
  expect(textOf(path.join(dir, 'build'), '.js')).toContain('#ef4444')
})

test("Angular builds, with webpack's builder and with esbuild's", async () => {
  const angular = ['core', 'common', 'compiler', 'compiler-cli', 'platform-browser', 'cli'].map(
    (name) => `@angular/${name}`,
  )
  const options = { index: 'src/index.html', tsConfig: 'tsconfig.json', styles: ['src/styles.scss'] }
  const architect = {
    webpack: {
      builder: '@angular-devkit/build-angular:browser',
      options: { ...options, main: 'src/main.ts', outputPath: 'dist/webpack' },
    },
    esbuild: {
      builder: '@angular-devkit/build-angular:application',
      options: { ...options, browser: 'src/main.ts', outputPath: 'dist/esbuild' },
    },
  }
  const dir = write('angular', {
    ...HOST_FILES,
    'package.json': {
      dependencies: {
        ...Object.fromEntries([...angular, '@angular-devkit/build-angular'].map((name) => [name, '18.1.0'])),
        ...{ weftcss, tailwindcss: LINK, rxjs: '7', tslib: '2', typescript: '5.4.5', 'zone.js': '0.14' },
      },
    },
    'angular.json': { version: 1, projects: { app: { root: '', projectType: 'application', architect } } },
    'tsconfig.json': {
      compilerOptions: {
        target: 'es2022',
        module: 'es2022',
        moduleResolution: 'bundler',
        experimentalDecorators: true,
        skipLibCheck: true,
        types: [],
      },
      files: ['src/main.ts'],
    },
    'src/index.html': '<html><head></head><body><app-root></app-root></body></html>',
    'src/styles.scss': '@use "tailwindcss/base";\n@use "tailwindcss/components";\n@use "tailwindcss/utilities";',
    'src/app.html': '<p class="flex itmes-center bg-brand card"></p>',
    'src/app.css': '.card { @apply tracking-widest; }',
    'src/main.ts': `import { Component } from '@angular/core'
      import { bootstrapApplication } from '@angular/platform-browser'
      @Component({ selector: 'app-root', standalone: true, templateUrl: './app.html', styleUrl: './app.css' })
      class App {}
      bootstrapApplication(App)`,
  })
  await run(dir, 'npm', 'install', '--no-audit')
  for (const builder of Object.keys(architect)) {
    await run(dir, 'npx', 'ng', 'run', `app:${builder}`)
    expect(textOf(path.join(dir, 'dist', builder), '.css')).toMatch(/\.bg-brand\{[^}]*51 102 153/)
    expect(textOf(path.join(dir, 'dist', builder), '.js')).toContain('letter-spacing:.1em')
  }
})
