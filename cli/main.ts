import { DiagnosticError } from '../core/diagnostics/diagnostic'
import { version } from '../package.json'
import { Command } from './command'
import { HELP, readFlags } from './flags'
import type { Manner } from './manner'
import { optimizeOnlyHottestCode } from './optimizer'

const POLL_INTERVAL = 250

/** Each gives the exit code, and is loaded only when it is asked for. */
const SUBCOMMANDS = new Map<string, () => Promise<{ run(args: string[]): Promise<number> }>>([
  ['diff', () => import('./diff')],
  ['switch', () => import('./switch')],
])

export async function main(args: string[], manner?: Manner): Promise<void> {
  process.stdout.on('error', endOnOutputError)
  try {
    const subcommand = await SUBCOMMANDS.get(args[0])?.()
    if (subcommand) return void (process.exitCode = await subcommand.run(args.slice(1)))
    const flags = readFlags(args)
    if (flags.help || flags.version) return void process.stdout.write(flags.help ? HELP : `${version}\n`)
    if (flags.cwd) process.chdir(flags.cwd)
    const command = new Command(flags, manner)
    if (flags.watch === undefined) {
      optimizeOnlyHottestCode()
      return void (process.exitCode = Number((await command.build(0)).hasFailed))
    }

    const { keepBuilding } = await import('./watch')
    await keepBuilding(command, flags.poll === undefined ? undefined : Number(flags.poll) || POLL_INTERVAL)
    // Phoenix and its like stop a watcher by closing its pipe.
    if (flags.watch !== 'always' && flags.input !== '-' && (await isPipe(process.stdin)))
      process.stdin.on('end', () => process.exit()).resume()
  } catch (thrown) {
    // A system error names its file, and its stack would add nothing.
    console.error(thrown instanceof DiagnosticError || 'syscall' in Object(thrown) ? (thrown as Error).message : thrown)
    process.exitCode = 1
  }
}

function endOnOutputError({ code, message }: NodeJS.ErrnoException): never {
  // As in `weftcss | head`, whose reader has all that it wants.
  if (code === 'EPIPE') process.exit()
  console.error(`Cannot write to standard output. ${message}`)
  process.exit(1)
}

/** By the kind of stream that Node.js made of it. On Windows, `fstat` does not tell a pipe from a file. */
async function isPipe(stream: NodeJS.ReadStream): Promise<boolean> {
  return !stream.isTTY && stream instanceof (await import('node:net')).Socket
}
