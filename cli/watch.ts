import { SnapshotWatcher } from '../project/disk/snapshot-watcher'
import type { Command } from './command'

const QUIET_TIME = 4
/** After the output was deleted or could not be written. Whoever removes its folder should be done by then. */
const RETRY_TIME = 500

/** Builds now, and after each change to what a build read. It never ends. */
export async function keepBuilding(command: Command, pollInterval: number | undefined): Promise<void> {
  const watcher = new SnapshotWatcher({ top: process.cwd(), quietTime: QUIET_TIME, pollInterval, persistent: true })
  let lastFailure: string | undefined

  const build = async (start?: number): Promise<void> => {
    try {
      const { snapshot } = await command.build(start)
      lastFailure = undefined
      watcher.follow(snapshot, (changed) => (command.outputs.includes(changed) ? buildLater() : void build()))
    } catch (thrown) {
      const { message } = thrown as Error
      if (message !== lastFailure) console.error(message)
      lastFailure = message
      buildLater()
    }
  }
  const buildLater = (): void => void setTimeout(() => void build(), RETRY_TIME)
  await build(0)
}
