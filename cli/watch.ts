import fs from 'node:fs'
import path from 'node:path'
import { watch } from 'chokidar'
import { statOf } from '../project/disk/files'
import { packageOf } from '../project/disk/paths'
import { ancestorsOf } from '../project/walk/lookup'
import type { Command } from './command'

/** An editor saves in several steps. */
const QUIET_TIME = 4
/** By then a new folder is watched, and a file that came meanwhile is found by one more build. */
const SETTLING_TIME = 200

/** Builds now, and after each change to a folder that a build read. It never ends. */
export async function keepBuilding(command: Command, pollInterval: number | undefined): Promise<void> {
  const watcher = watch([], { depth: 0, ignoreInitial: true, usePolling: !!pollInterval, interval: pollInterval })
  const watched = new Set<string>()
  let timer: NodeJS.Timeout | undefined
  let queue = Promise.resolve()

  const build = async (start?: number): Promise<void> => {
    const { reads } = await command
      .build(start)
      .catch((thrown: Error) => (console.error(thrown.message), { reads: undefined }))
    const files = [...(reads?.files ?? []), ...(command.input ? [command.input] : [])]
    const folders = new Set([...(reads?.folders ?? []), ...files.map((file) => path.dirname(file))])
    const fresh = [...folders]
      .filter((folder) => !watched.has(folder) && (!packageOf(folder) || packageOf(process.cwd())))
      // For one that is missing, the folder in which it may appear.
      .map((folder) => [...ancestorsOf(folder)].find((each) => statOf(fs, each))!)
      .filter((folder) => !watched.has(folder) && watched.add(folder))
    if (fresh.length === 0) return
    watcher.add(fresh)
    setTimeout(schedule, SETTLING_TIME)
  }
  const schedule = (): void => {
    clearTimeout(timer)
    timer = setTimeout(() => (queue = queue.then(() => build())), QUIET_TIME)
  }
  const outputs = command.outputs.map((file) => path.basename(file))
  const notice = (_event: string, file: string | null): void => {
    if (!outputs.includes(path.basename(file ?? '').replace(/\.\d+\.tmp$/, ''))) schedule()
  }

  // The raw events also tell of a second save within 50 ms, which the others leave out.
  watcher.on('all', notice).on('raw', notice).on('ready', schedule)
  watcher.on('unlinkDir', (folder) => watched.delete(folder))
  watcher.on('error', (thrown) => console.error(`Cannot watch: ${(thrown as Error).message}. Try --poll.`))
  await (queue = build(0))
}
