import type { OlderVersion } from '../../config/version'
import type { Release } from './engine/release'

const LOADERS = [() => import('./v0'), () => import('./v1'), () => import('./v2')]

export async function loadRelease(version: OlderVersion): Promise<Release> {
  return (await LOADERS[version]()).release
}
