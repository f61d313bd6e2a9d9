// Runs the real `next` command in a workspace.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import net from 'node:net'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { expect, vi } from 'vitest'

export const BUNDLERS = ['turbopack', 'webpack'] as const
export type Bundler = (typeof BUNDLERS)[number]

/** For `expect.poll`: a busy machine can take this long to compile a route. */
export const PATIENTLY = { timeout: 150_000, interval: 100 }

/** For a test that runs Next.js. */
export const LONG = 600_000

const manifestOf = (app: string) => createRequire(path.join(app, 'x')).resolve('next/package.json')

function start(args: string[], cwd: string, env = {}) {
  // Vitest sets NODE_ENV, and a NODE_PATH could lead to Tailwind.
  const { NODE_ENV, NODE_PATH, ...inherited } = process.env
  const child = spawn(process.execPath, args, {
    cwd,
    env: {
      ...inherited,
      TEST_PROCESS: `${process.pid}`,
      NEXT_TELEMETRY_DISABLED: '1',
      NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
      NODE_OPTIONS: `--require ${JSON.stringify(path.join(import.meta.dirname, 'preload.cjs'))}`,
      ...env,
    },
    detached: process.platform !== 'win32',
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  return { child, closed: once(child, 'close'), output: () => stripVTControlCharacters(output) }
}

function commandOf(app: string, command: string, bundler?: Bundler) {
  const manifest = manifestOf(app)
  const { version } = JSON.parse(fs.readFileSync(manifest, 'utf8'))
  const standard = parseInt(version) < 16 ? 'webpack' : 'turbopack'
  const flag = parseInt(version) < 15 ? '--turbo' : `--${bundler}`
  const flags = bundler && bundler !== standard ? [flag] : []
  return [path.join(path.dirname(manifest), 'dist/bin/next'), command, ...flags]
}

export async function tryBuild(app: string, bundler: Bundler, env = {}) {
  const run = start(commandOf(app, 'build', bundler), app, env)
  const [status] = await run.closed
  return { status, output: run.output() }
}

/** Gives what the terminal showed. */
export async function build(app: string, bundler: Bundler, env = {}) {
  const { status, output } = await tryBuild(app, bundler, env)
  expect(status, output).toBe(0)
  return output
}

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as net.AddressInfo
  await new Promise((done) => server.close(done))
  return `${port}`
}

export async function listen(args: string[], cwd: string, env = {}) {
  const port = await freePort()
  const { child, closed, output } = start(args, cwd, { PORT: port, HOSTNAME: '127.0.0.1', ...env })
  const stop = async () => {
    // The whole group, which holds the workers.
    if (child.exitCode === null) process.kill(process.platform === 'win32' ? child.pid! : -child.pid!, 'SIGKILL')
    await closed
  }
  try {
    await vi.waitUntil(() => child.exitCode !== null || output().includes('Ready in'), PATIENTLY)
    expect(child.exitCode, output()).toBe(null)
  } catch (thrown) {
    await stop()
    throw thrown
  }
  return { url: `http://127.0.0.1:${port}`, output, stop }
}

export function serve(app: string, command: 'dev' | 'start', bundler?: Bundler, env = {}) {
  return listen([...commandOf(app, command, bundler), '--hostname', '127.0.0.1'], app, env)
}

/** All the CSS files below a folder, joined. */
export function cssIn(folder: string) {
  const names = (fs.readdirSync(folder, { recursive: true }) as string[]).filter((name) => name.endsWith('.css'))
  return names
    .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))
    .sort()
    .join('\n')
}

export function styleOf(page, selector: string, property: string): Promise<string | undefined> {
  return page.evaluate(
    ([selector, property]) => {
      const element = document.querySelector(selector)
      return element ? getComputedStyle(element).getPropertyValue(property) : undefined
    },
    [selector, property],
  )
}

/** Waits for an element's computed style, through any reload. */
export function expectStyle(page, selector: string, property: string, value: string) {
  const read = () => styleOf(page, selector, property).catch(() => undefined)
  return expect.poll(read, { ...PATIENTLY, message: `${property} of ${selector}` }).toBe(value)
}
