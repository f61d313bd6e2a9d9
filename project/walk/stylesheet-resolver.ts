import { type BundlerContext, recordingInto } from '../context'
import { resourceOfFile } from '../disk/paths'
import type { Snapshot } from '../disk/snapshot'
import { Disk } from './disk'
import { KnownRequests, Requests } from './requests'

/** For the requests that only the host's own settings explain, such as its aliases. */
export type HostResolver = (request: string) => Promise<string | undefined>

/** Resolves imports where no bundler does: near the importing file, in a package, or by the `paths` of `tsconfig.json`. */
export class StylesheetResolver {
  private readonly known: KnownRequests

  constructor({ root }: { root: string }) {
    this.known = new KnownRequests({ folder: root, mode: 'production' })
  }

  /** `snapshot` takes the paths on which the answer rests. */
  resolve(request: string, folder: string, snapshot?: Snapshot): string | undefined {
    const paths = new Set<string>()
    const requests = new Requests(this.known, new Disk(), paths)
    const found = requests.resolve('style', request, folder)[0]
    for (const each of paths) snapshot?.addRead(each)
    return found
  }

  /** A bundler's part in compiling a stylesheet. All that the compiling reads goes into `snapshot`. */
  contextFor(snapshot: Snapshot, resolveByHost?: HostResolver): BundlerContext {
    const resolve = async (folder: string, request: string): Promise<string | undefined> => {
      const found = this.resolve(request, folder, snapshot) ?? (await resolveByHost?.(request))
      return found && resourceOfFile(found)
    }
    return recordingInto(snapshot, { getResolve: () => resolve })
  }
}
