import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import net from 'node:net'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

const OFFLINE = path.join(import.meta.dirname, '../test/next-plugin/support/preload.cjs')

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return `${port}`
}

/** Runs the `next` command in an app. With `profiles`, a folder, it writes those of our own time there. */
export function startNext(app, args, profiles) {
  const preloads = [OFFLINE, ...(profiles ? [path.join(import.meta.dirname, 'workers/own-time.cjs')] : [])]
  const command = createRequire(path.join(app, 'package.json')).resolve('next/dist/bin/next')
  const child = spawn(process.execPath, [command, ...args], {
    cwd: app,
    env: {
      ...process.env,
      NEXT_TELEMETRY_DISABLED: '1',
      NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
      NODE_OPTIONS: preloads.map((file) => `--require ${JSON.stringify(file)}`).join(' '),
      OWN_TIME_FOLDER: profiles,
    },
    detached: process.platform !== 'win32',
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))

  const isRunning = () => child.exitCode === null && child.signalCode === null
  // The whole group, which holds the workers.
  const kill = () => isRunning() && process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL')
  process.prependListener('exit', kill)
  const closed = once(child, 'close').finally(() => process.off('exit', kill))

  return {
    output: () => output,
    async printed(text) {
      while (!output.includes(text)) {
        if (!isRunning()) throw new Error(`next ${args[0]} stopped.`)
        await sleep(50)
      }
    },
    async succeeded() {
      await closed
      if (child.exitCode !== 0) throw new Error(`next ${args[0]} failed:\n${output}`)
    },
    async stop() {
      kill()
      await closed
    },
  }
}
