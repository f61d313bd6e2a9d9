import fs from 'node:fs'
import { DiagnosticError } from '../core/diagnostics/diagnostic'
import { version } from '../package.json'
import { Command } from './command'
import { HELP, readFlags } from './flags'

const POLL_INTERVAL = 250

export async function main(args: string[]): Promise<void> {
  // As in `weftcss | head`.
  process.stdout.on('error', () => process.exit())
  try {
    const flags = readFlags(args)
    if (flags.help || flags.version) return void process.stdout.write(flags.help ? HELP : `${version}\n`)
    if (flags.cwd) process.chdir(flags.cwd)
    const command = new Command(flags)
    if (flags.watch === undefined) return void (process.exitCode = Number((await command.build(0)).hasFailed))

    const { keepBuilding } = await import('./watch')
    await keepBuilding(command, flags.poll === undefined ? undefined : Number(flags.poll) || POLL_INTERVAL)
    // Phoenix and its like stop a watcher by closing its pipe.
    const input = fs.fstatSync(0)
    if (flags.watch !== 'always' && flags.input !== '-' && (input.isFIFO() || input.isSocket()))
      process.stdin.on('end', () => process.exit()).resume()
  } catch (thrown) {
    // A system error names its file, and its stack would add nothing.
    console.error(thrown instanceof DiagnosticError || 'syscall' in Object(thrown) ? (thrown as Error).message : thrown)
    process.exitCode = 1
  }
}
