// Published component libraries that ship Tailwind class names: real input for tests and benchmarks.
import { execFileSync, execSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fetchedOnce } from './fetched.mjs'

const VERSIONS = {
  'flowbite-react': '0.12.17',
  '@tremor/react': '3.18.7',
  '@heroui/theme': '2.4.26',
  '@material-tailwind/react': '2.1.10',
  '@nuxt/ui': '4.12.2',
  'flowbite-vue': '0.2.2',
  'flowbite-svelte': '1.33.1',
}

export const LIBRARIES = Object.keys(VERSIONS)

const CACHE = path.join(os.tmpdir(), 'weftcss-libraries-1')
const SOURCE_FILE = /\.([cm]?[jt]sx?|vue|svelte)$/

/** The folder of a library, which is fetched without its dependencies on first use. */
export function libraryDirectory(name) {
  const directory = path.join(CACHE, `${name.replace('/', '+')}@${VERSIONS[name]}`)
  return fetchedOnce(directory, (staging) => {
    execSync(`npm pack ${name}@${VERSIONS[name]} --ignore-scripts --loglevel=error`, { cwd: staging, stdio: 'pipe' })
    execFileSync('tar', ['-xzf', fs.readdirSync(staging)[0]], { cwd: staging })
    return path.join(staging, 'package')
  })
}

/** The absolute paths of the source files of the named libraries, in a fixed order. */
export function libraryFiles(names = LIBRARIES) {
  return names.flatMap((name) => {
    const directory = libraryDirectory(name)
    return fs
      .readdirSync(directory, { recursive: true })
      .filter((file) => SOURCE_FILE.test(file))
      .sort()
      .map((file) => path.join(directory, file))
  })
}

/** What Tailwind's own scanner finds in the named libraries, sorted. Most of it is not a valid class. */
export async function libraryCandidates(names = LIBRARIES) {
  const { Scanner } = await import('@tailwindcss/oxide')
  const files = libraryFiles(names).map((file) => ({
    content: fs.readFileSync(file, 'utf8'),
    extension: path.extname(file).slice(1),
  }))
  return new Scanner({}).scanFiles(files).sort()
}
