// `weftcss switch`: plan the edits, then make them as one transaction.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { DiagnosticError } from '../../core/diagnostics/diagnostic'
import { relativePath } from '../../project/disk/paths'
import { Check } from './check'
import { Refusal } from './failures'
import { type Flags, HELP, readFlags } from './flags'
import { type Plan, planSwitch } from './plan'
import { addLostSources } from './recipes/lost-sources'
import { clearCaches, install, installCommandOf, reinstallCommandOf, unlinkCommands } from './steps/install'
import { Interruption, Runner } from './steps/process'
import { Transaction } from './steps/transaction'
import { prepareUndo } from './steps/undo'
import { formatChanges, formatNotes, formatPatch, formatUndo } from './summary'
import { findRepository, git } from './survey/git'
import { LOCK_FILES } from './survey/manager'
import { listUnsaved, requireCommitted } from './survey/uncommitted'
import type { Member } from './survey/workspace'

const FAILED = 2

const print = (...paragraphs: string[]): void => void process.stdout.write(paragraphs.filter(Boolean).join('\n'))

/** Yarn's Plug'n'Play has no node_modules to look in. */
function lackingStandIn({ linked, workspace }: Plan): Member[] {
  if (fs.existsSync(path.join(workspace.root.folder, '.pnp.cjs'))) return []
  return linked.filter((member) => !member.installed('tailwindcss')?.weftcss)
}

/** It gives the exit code. */
export async function run(args: string[]): Promise<number> {
  try {
    const flags = readFlags(args)
    if (flags.help) return (print(HELP), 0)
    const folder = path.resolve(flags.cwd ?? '.')
    if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      throw new Refusal(`--cwd names ${folder}, and there is no such folder.`)
    if (flags.check && flags['no-install'] && !flags['dry-run'])
      throw new Refusal(
        '--check needs the install, as the second build must run without Tailwind. Leave out --no-install.',
      )
    return await new Switch(flags, fs.realpathSync(folder)).run()
  } catch (thrown) {
    console.error(describe(thrown))
    return thrown instanceof Interruption ? 128 + os.constants.signals[thrown.signal] : FAILED
  }
}

/** A system error names its file, and its stack would add nothing. */
function describe(thrown: unknown): unknown {
  const isExpected = thrown instanceof Refusal || thrown instanceof DiagnosticError || 'syscall' in Object(thrown)
  return isExpected ? (thrown as Error).message : thrown
}

class Switch {
  private readonly transaction = new Transaction()
  private hasInstalled = false

  constructor(
    private readonly flags: Flags,
    private readonly folder: string,
  ) {}

  private readonly show = (file: string): string => relativePath(this.folder, file) || '.'

  async run(): Promise<number> {
    const { flags, show } = this
    const plan = await planSwitch(this.folder, show)
    const { workspace, draft, findings, notes } = plan
    const root = workspace.root.folder
    const hasEdits = draft.changes.length > 0
    const lacksInstall = !flags['no-install'] && !flags['dry-run'] && lackingStandIn(plan).length > 0
    if (!hasEdits && !lacksInstall) {
      const unchecked = flags.check ? ', and there is no build with Tailwind to compare' : ''
      print(`This project is switched already. Nothing was changed${unchecked}.\n`, formatNotes(notes))
      return 0
    }

    const found = findings.map((line) => `${line}\n`).join('')
    if (flags['dry-run']) {
      print(
        found,
        formatPatch(plan),
        formatChanges('Would change:', draft.changes, [], show),
        formatNotes(notes),
        'This was a dry run. Nothing was written.\n',
      )
      return 0
    }
    const repository = findRepository(root)
    if (hasEdits && !flags.force) requireCommitted(workspace, repository, show)
    print(found && `${found}\n`)

    const runner = new Runner()
    try {
      return await this.carryOut(plan, runner, repository)
    } catch (thrown) {
      console.error(describe(thrown))
      // One of them may be why the second build failed.
      if (this.hasInstalled) print(formatNotes(notes))
      await this.putBack(plan, runner)
      return thrown instanceof Interruption ? 128 + os.constants.signals[thrown.signal] : FAILED
    } finally {
      runner.close()
    }
  }

  private async carryOut(planned: Plan, runner: Runner, repository: string | undefined): Promise<number> {
    const { flags, folder, show, transaction } = this
    const { workspace, manager } = planned
    const root = workspace.root.folder
    const top = repository ?? root
    const unsaved = new Set(repository && listUnsaved(workspace, repository))
    const tracked = new Set(
      repository &&
        git(top, ['ls-files', '-z'])
          ?.split('\0')
          .map((name) => path.join(top, name)),
    )

    const check = flags.check === undefined ? undefined : new Check(runner, flags.check, folder, top, workspace)
    await check?.buildBefore()
    // A build may write to a config, as Next.js does.
    const plan = planned.draft.isStale ? await planSwitch(folder, show) : planned
    const lockFiles = LOCK_FILES.map((name) => path.join(root, name))
    const builtFiles = check?.written.filter((file) => tracked.has(file)) ?? []
    for (const file of [...lockFiles, ...workspace.members.map(({ manifestFile }) => manifestFile), ...builtFiles])
      transaction.guard(file)
    await runner.checkSignals()
    transaction.apply(plan.draft.changes)

    const notes = [...plan.notes]
    if (flags['no-install']) notes.push(`Run \`${installCommandOf(manager)}\` to finish the switch.`)
    else {
      this.hasInstalled = true
      await install(runner, manager, root, 'Installing')
      clearCaches(workspace.members)
      const unlinked = lackingStandIn(plan).map(({ folder }) => show(path.join(folder, 'node_modules')))
      if (unlinked.length > 0)
        notes.push(`The install did not link the stand-in. Delete ${unlinked.join(' and ')}, and install again.`)
    }
    const verdict = check && (await this.compare(check, plan))
    await runner.checkSignals()
    if (verdict?.stale.length && lackingStandIn(plan).length > 0)
      throw new Refusal('The install did not link the stand-in, and the second build ran Tailwind again.')
    if (verdict?.stale.length)
      notes.push(
        `Tailwind's own banner is still in ${verdict.stale.slice(0, 3).map(show).join(', ')}. That CSS comes compiled from a library, or from a step that was not switched.`,
      )

    const others = transaction.changed.map(({ file }): [string, string] => [
      file,
      builtFiles.includes(file) ? 'by the build' : 'by the install',
    ])
    const undo = prepareUndo(
      transaction,
      top,
      repository ? (file) => tracked.has(file) && !unsaved.has(file) : undefined,
    )
    print(
      formatChanges(
        'Changed:',
        plan.draft.changes,
        others.filter(([file]) => !file.includes('.weftcss')),
        show,
      ),
      formatNotes(notes),
      formatUndo(
        undo,
        this.hasInstalled ? reinstallCommandOf(manager, tracked.has(path.join(root, 'package-lock.json'))) : undefined,
        top,
        show,
      ),
      verdict?.text ?? '',
    )
    return verdict?.exitCode ?? 0
  }

  /** The built pages may show templates that the plan could not foresee. Those are named, and the build runs once more. */
  private async compare(check: Check, plan: Plan): ReturnType<Check['buildAfter']> {
    const first = await check.buildAfter()
    const edited = addLostSources(plan, first.verdict.sources)
    if (edited.length === 0) return first
    this.transaction.apply(plan.draft.changes.filter(({ file }) => edited.includes(file)))
    return check.buildAfter('Building again, with more @source lines')
  }

  private async putBack({ workspace, manager }: Plan, runner: Runner): Promise<void> {
    const { transaction } = this
    if (transaction.changed.length === 0) return console.error('Nothing was changed.')
    transaction.rollBack()
    if (this.hasInstalled) clearCaches(workspace.members)
    if (this.hasInstalled && manager === 'npm') unlinkCommands(workspace.members)
    try {
      if (this.hasInstalled) await install(runner, manager, workspace.root.folder, 'Putting the packages back')
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown
      console.error(`The packages may not be as they were. Run \`${installCommandOf(manager)}\`.`)
    } finally {
      // That install may have written its lock file once more.
      transaction.rollBack()
      console.error('The files are put back as they were.')
    }
  }
}
