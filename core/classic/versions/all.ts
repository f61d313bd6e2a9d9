import type { OlderVersion } from '../../config/version'
import type { Release } from './engine/release'
import { release as release0 } from './v0'
import { release as release1 } from './v1'
import { release as release2 } from './v2'

/** For Tailwind 3's editor tools, which cannot wait. A build takes `loadRelease`, and so loads only what it needs. */
export const RELEASES: Record<OlderVersion, Release> = [release0, release1, release2]
