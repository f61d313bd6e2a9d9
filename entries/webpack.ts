export type { LoaderOptions, Options } from '../project/options'
export { UtilitiesPlugin } from '../loader/utilities-plugin'
