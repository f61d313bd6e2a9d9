// Runs the project's build, and finds what it wrote.
import fs from 'node:fs'
import path from 'node:path'
import { findDirectives } from '../../../core/directives/detect'
import { signatureOf } from '../../../project/disk/files'
import { ancestorsOf } from '../../../project/disk/paths'
import { looksLikeRoot } from '../../../project/pipeline/roots-on-disk'
import type { Runner, Step } from './process'

/** No build's result lies in these. */
const NOT_OUTPUT =
  /^(?:node_modules|\.git|\.hg|\.weftcss|\.yarn|\.pnpm-store|\.turbo|\.nx|\.angular|\.?cache|\.parcel-cache|\.venv|venv)$/
const MAY_HOLD_CSS = /\.(?:css|html?|[cm]?js)$/
/** What Tailwind's output has, in any version, and its input does not. */
export const COMPILED_CSS = /--tw-[\w-]+ ?:|-webkit-text-size-adjust: ?100%|tailwindcss v\d|--spacing: ?0?\.25rem/
/** For a committed stylesheet, as people write `--tw-*` too. */
const SURELY_COMPILED =
  /tailwindcss v\d|--tw-ring-offset-shadow: ?0 0 #0000|--(?:tw-)?(?:text|bg)-opacity: ?1;\s*[\w-]*color/
const HASHED = /(?=[a-f]*\d)[\da-f]{6,}[^\\/]*$/
/** A task runner must run the build, and not replay an earlier one. */
const NO_REPLAY = { TURBO_FORCE: 'true', NX_SKIP_NX_CACHE: 'true', NX_DAEMON: 'false', WIREIT_CACHE: 'none' }

/** Each file below a folder, with its signature. */
function listOutputs(folder: string, found = new Map<string, string>()): Map<string, string> {
  for (const entry of readFolder(folder)) {
    const file = path.join(folder, entry.name)
    if (entry.isFile()) found.set(file, signatureOf(fs.statSync(file, { throwIfNoEntry: false })))
    else if (entry.isDirectory() && !NOT_OUTPUT.test(entry.name)) listOutputs(file, found)
  }
  return found
}

/** A folder that another user owns, such as a database's, is not where the build wrote. */
function readFolder(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true })
  } catch (thrown) {
    if (['EACCES', 'EPERM', 'ENOENT'].includes((thrown as NodeJS.ErrnoException).code!)) return []
    throw thrown
  }
}

/**
 * What an earlier build may have left: compiled CSS, and the stylesheets, scripts and pages in its folder that Git ignores.
 * `takesPlain` adds the stylesheets that show no sign of being compiled, nor of needing to be.
 */
export function findEarlierOutput(top: string, isSource: (file: string) => boolean, takesPlain: boolean): string[] {
  const files = [...listOutputs(top).keys()].filter(
    (file) => MAY_HOLD_CSS.test(file) && !/[\\/](?:vendor|\.next)[\\/]/.test(file.slice(top.length)),
  )
  const compiled = files.filter((file) => {
    if (!file.endsWith('.css')) return !isSource(file) && COMPILED_CSS.test(fs.readFileSync(file, 'latin1'))
    const text = fs.readFileSync(file, 'latin1')
    return takesPlain
      ? findDirectives(text) !== true && !looksLikeRoot(text)
      : (isSource(file) ? SURELY_COMPILED : COMPILED_CSS).test(text)
  })
  const topFolderOf = (file: string): string => [...ancestorsOf(file)].findLast((each) => each.length > top.length)!
  const folders = new Set(compiled.map(topFolderOf))
  return [...new Set([...compiled, ...files.filter((file) => !isSource(file) && folders.has(topFolderOf(file)))])]
}

/** The files below `top` that a build writes. Those of `earlier` that it does not write again are stale. */
export async function runBuild(runner: Runner, step: Step, top: string, earlier: string[]): Promise<string[]> {
  const restores: (() => void)[] = []
  try {
    for (const file of earlier.filter((each) => MAY_HOLD_CSS.test(each) && isWritable(each)))
      restores.push(HASHED.test(file) ? moveAside(file) : outdate(file))
    const before = listOutputs(top)
    const folders = [...ancestorsOf(step.folder)].map((folder) => path.join(folder, 'node_modules', '.bin'))
    await runner.run({ ...step, env: { ...NO_REPLAY, PATH: [...folders, process.env.PATH].join(path.delimiter) } })
    return [...listOutputs(top)].filter(([file, signature]) => before.get(file) !== signature).map(([file]) => file)
  } finally {
    for (const restore of restores) restore()
  }
}

/**
 * webpack and Tailwind's command leave a file alone that has the right content, and make one that is new enough. It
 * stays in its place, as another step may read it. The result undoes this, unless the build wrote the file.
 */
function outdate(file: string): () => void {
  const { size, atime, mtime } = fs.statSync(file)
  fs.appendFileSync(file, '\n')
  fs.utimesSync(file, atime, 1)
  return () => {
    const now = fs.statSync(file, { throwIfNoEntry: false })
    if (now?.size !== size + 1 || now.mtimeMs !== 1000) return
    fs.truncateSync(file, size)
    fs.utimesSync(file, atime, mtime)
  }
}

/** webpack does not even read a file whose name has the right hash. */
function moveAside(file: string): () => void {
  const aside = `${file}.aside`
  fs.renameSync(file, aside)
  return () => {
    if (fs.existsSync(file)) fs.rmSync(aside, { force: true })
    else if (fs.existsSync(aside)) fs.renameSync(aside, file)
  }
}

function isWritable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.W_OK)
    return true
  } catch (thrown) {
    if (['EACCES', 'EPERM', 'ENOENT', 'EROFS'].includes((thrown as NodeJS.ErrnoException).code!)) return false
    throw thrown
  }
}
