import { loaderUtils } from './loader-utils'

export function hashOf(text: string): string {
  return loaderUtils().getHashDigest(Buffer.from(text), 'sha1', 'hex', 40)
}
