import { error } from '../../core/diagnostics/diagnostic'

/** It brought the hook `needBuild`, by which a cached stylesheet is built again for new classes. */
const OLDEST = '5.49'

/** webpack 4 tells a plugin or a loader no version. */
export function refuseWebpack(version = '4'): Error {
  return error(
    'unsupported-version',
    `weftcss needs webpack ${OLDEST} or later, and this is webpack ${version}. ` +
      'Upgrade webpack, or use `weftcss/postcss` with postcss-loader in place of the loader and the plugin.',
  )
}

export function checkWebpackVersion(version: string | undefined): void {
  if (!version || version.localeCompare(OLDEST, 'en', { numeric: true }) < 0) throw refuseWebpack(version)
}
