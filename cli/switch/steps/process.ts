import { type ChildProcess, spawn, spawnSync } from 'node:child_process'
import { stripVTControlCharacters } from 'node:util'
import { Refusal } from '../failures'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const KEPT_OUTPUT = 100_000
const SHOWN_LINES = 40
/** How often progress is shown on a terminal, and in a log. */
const [TICK, HEARTBEAT] = [250, 20_000]
/** How long a command may take to end by itself. */
const GRACE = 3000

export interface Step {
  title: string
  command: string
  folder: string
  env?: Record<string, string | undefined>
}

export class StepFailure extends Refusal {
  constructor(
    { command }: Step,
    status: string,
    readonly output: string,
  ) {
    // A stack would push the message out of sight.
    const lines = output
      .trimEnd()
      .split('\n')
      .filter((line) => !/^\s+at .*(?::\d+\)?|\))$/.test(line))
    super(`${lines.slice(-SHOWN_LINES).join('\n')}\n\n\`${command}\` failed with ${status}.`.trimStart())
  }
}

export class Interruption extends Refusal {
  constructor(readonly signal: (typeof SIGNALS)[number]) {
    super('Interrupted.')
  }
}

/** Runs commands, and shows their progress. While it is open, a signal ends the command and not this process. */
export class Runner {
  private child?: ChildProcess
  private pending?: Interruption
  private readonly listeners = SIGNALS.map((signal) => [signal, () => this.interrupt(signal)] as const)

  constructor() {
    // A terminal or a pipe that has closed must not end this process halfway.
    process.stderr.on('error', () => {})
    for (const [signal, listener] of this.listeners) process.on(signal, listener)
  }

  close(): void {
    for (const [signal, listener] of this.listeners) process.off(signal, listener)
  }

  /** Throws if a signal has come since the last look. */
  async checkSignals(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve))
    const { pending } = this
    this.pending = undefined
    if (pending) throw pending
  }

  async run(step: Step): Promise<void> {
    await this.checkSignals()
    // In a group of its own, the command can be ended with all that it started.
    const child = spawn(step.command, {
      cwd: step.folder,
      env: Object.assign({ ...process.env }, step.env),
      shell: true,
      detached: process.platform !== 'win32',
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    this.child = child
    let output = ''
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (output = (output + text).slice(-KEPT_OUTPUT)))
    const stopProgress = showProgress(`${step.title} (${step.command})`, () => output)
    const status = await new Promise<string | undefined>((resolve) => {
      const finish = (code: number | null, signal: string | null): void =>
        resolve(code === 0 ? undefined : (signal ?? `exit code ${code}`))
      // A daemon that the command left behind may keep its pipes open.
      child.on('exit', (...ending) => setTimeout(finish, 500, ...ending).unref())
      child.on('close', finish).on('error', ({ message }) => resolve(message))
    })
    if (this.pending) endGroup(child, 'SIGKILL')
    this.child = undefined
    for (const stream of [child.stdout, child.stderr]) stream.destroy()
    stopProgress(status === undefined)
    await this.checkSignals()
    if (status) throw new StepFailure(step, status, stripVTControlCharacters(output))
  }

  private interrupt(signal: (typeof SIGNALS)[number]): void {
    this.pending = new Interruption(signal)
    const { child } = this
    if (!child) return
    endGroup(child, 'SIGTERM')
    setTimeout(() => this.child === child && endGroup(child, 'SIGKILL'), GRACE).unref()
  }
}

function endGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  if (!pid) return
  if (process.platform === 'win32') return void spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f'])
  try {
    process.kill(-pid, signal)
  } catch (thrown) {
    // The group has ended already. macOS says so with EPERM.
    if (!['ESRCH', 'EPERM'].includes((thrown as NodeJS.ErrnoException).code!)) throw thrown
  }
}

/** It gives the function that ends it. */
function showProgress(title: string, outputOf: () => string): (hasPassed: boolean) => void {
  const { stderr } = process
  const start = Date.now()
  const elapsed = (): string => `${Math.round((Date.now() - start) / 1000)} s`
  const clear = stderr.isTTY ? '\r\x1b[K' : ''
  stderr.write(`${title}\n`)
  const timer = setInterval(
    () => {
      const last = stripVTControlCharacters(outputOf().slice(-500))
        .trim()
        .split(/[\r\n]/)
        .at(-1)
      const line = `  ${elapsed()}  ${last}`.slice(0, (stderr.columns || 120) - 1)
      stderr.write(stderr.isTTY ? clear + line : `${line}\n`)
    },
    stderr.isTTY ? TICK : HEARTBEAT,
  )
  return (hasPassed) => {
    clearInterval(timer)
    stderr.write(`${clear}  ${hasPassed ? 'done' : 'stopped'} after ${elapsed()}\n`)
  }
}
