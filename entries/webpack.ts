export type { LoaderOptions, Options } from '../loader/options'
export { UtilitiesPlugin } from '../loader/utilities-plugin'
