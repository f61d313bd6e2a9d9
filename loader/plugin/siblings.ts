import type { Compilation, Compiler } from 'webpack'
import type { Scan } from '../../project/sources/scan'
import type { Build } from './build'
import { closeTemplates, takeOverAssets } from './html-templates'

const TAP_NAME = 'weftcss'

/** Ends a compilation that was run only to learn its modules. */
const SURVEY_DONE = new Error('The modules are known.')

interface Member {
  hasStarted: boolean
  /** Its modules' scans. It is pending while they are being built. */
  scans?: Promise<readonly Scan[]>
  publish?(scans: readonly Scan[]): void
  hasRoot?: boolean
  survey?: Promise<void>
  isSurveyed?: boolean
  /** The compilation of its last survey, until its real one is compared with that. */
  surveyed?: Compilation
  /** Its last compilation, and the scans of the others that went into it. */
  settled?: Promise<{ build: Build; borrowed: readonly Scan[] } | undefined>
  isDone?: boolean
}

/** The compilers that share one plugin, such as a server's and a client's. Each one's CSS has the classes of all. */
export class Siblings {
  private readonly members = new Map<Compiler, Member>()
  private readonly latest = new Map<Compiler, readonly Scan[]>()

  /** The compilers of one build are all made before any runs. */
  get hasStarted(): boolean {
    return [...this.members.values()].some(({ hasStarted }) => hasStarted)
  }

  add(compiler: Compiler): void {
    const member: Member = { hasStarted: false }
    this.members.set(compiler, member)
    const start = async (running: Compiler): Promise<void> => {
      if (running !== compiler) return
      member.hasStarted = true
      // A new run of them all: what the last one found may be out of date.
      if ([...this.members.values()].every(({ isDone }) => isDone)) {
        for (const each of this.members.values()) Object.assign(each, { scans: undefined, isDone: false })
      }
      if (member.survey) await member.survey
      this.expect(member)
    }
    const giveUp = (): void => member.publish?.(this.latest.get(compiler) ?? [])
    compiler.hooks.beforeRun.tapPromise(TAP_NAME, start)
    compiler.hooks.watchRun.tapPromise(TAP_NAME, start)
    compiler.hooks.failed.tap(TAP_NAME, giveUp)
    compiler.hooks.watchClose.tap(TAP_NAME, giveUp)
    compiler.hooks.done.tap(TAP_NAME, () => void (member.isDone = !compiler.watchMode))
  }

  /** Offers a compiler's scans to the others, and has `settle` finish its stylesheets with theirs. */
  async exchange(
    build: Build,
    own: { scans: readonly Scan[]; hasRoot: boolean; isLinked: boolean },
    settle: (borrowed: readonly Scan[]) => Promise<void>,
  ): Promise<void> {
    const { compiler } = build.compilation
    const member = this.members.get(compiler)!
    this.latest.set(compiler, own.scans)
    member.hasRoot = own.hasRoot
    member.publish?.(own.scans)
    if (member.isSurveyed) {
      member.surveyed = build.compilation
      // The templates are not compiled again, so a stylesheet that they link to must be complete.
      if (own.isLinked) await settle(this.scansFor(compiler))
      throw SURVEY_DONE
    }

    const settling = (async () => {
      if (own.hasRoot) await Promise.all(this.othersOf(compiler).map(([other]) => this.waitFor(other, compiler)))
      const borrowed = this.scansFor(compiler)
      await settle(borrowed)
      return { build, borrowed }
    })()
    member.settled = settling.catch(() => undefined)
    await settling

    for (const [other, { settled }] of this.othersOf(compiler)) {
      const last = (other.watching || member.surveyed) && (await settled)
      const changes = last ? await last.build.changesWith(last.borrowed, this.scansFor(other)) : []
      if (!other.watching) build.reportTooLate(changes.filter(({ gains }) => gains).map(({ file }) => file))
      else if (changes.length > 0) other.watching.invalidate()
    }
    if (member.surveyed) takeOverAssets(build.compilation, member.surveyed)
    member.surveyed = undefined
  }

  mayHaveRoot(compiler: Compiler): boolean {
    return this.othersOf(compiler).some(([, { hasRoot }]) => hasRoot !== false)
  }

  private othersOf(compiler: Compiler): [Compiler, Member][] {
    return [...this.members].filter(([other]) => other !== compiler)
  }

  private scansFor(compiler: Compiler): Scan[] {
    return this.othersOf(compiler).flatMap(([other]) => this.latest.get(other) ?? [])
  }

  private expect(member: Member): void {
    member.settled = undefined
    member.scans = new Promise((resolve) => (member.publish = resolve))
  }

  /**
   * A compiler that has not started may be waiting for this one, by `dependencies` or `parallelism`. A watcher can
   * compile again later. A single run cannot, so it has that compiler's modules built ahead of their turn.
   */
  private async waitFor(other: Compiler, waiter: Compiler): Promise<void> {
    const member = this.members.get(other)!
    if (!member.scans && !waiter.watchMode) {
      this.expect(member)
      member.isSurveyed = true
      member.survey = this.survey(other, member)
    }
    await member.scans
  }

  /** Its errors are left to its real run, which may have the files that it lacked. */
  private async survey(compiler: Compiler, member: Member): Promise<void> {
    compiler.inputFileSystem?.purge?.()
    await new Promise((resolve) => compiler.compile(resolve))
    member.publish?.([])
    if (member.surveyed) await closeTemplates(member.surveyed)
    compiler.inputFileSystem?.purge?.()
    Object.assign(member, { isSurveyed: false, survey: undefined })
  }
}
