export type { Options } from '../loader/options'
export { withUtilities } from '../next-plugin/with-utilities'
