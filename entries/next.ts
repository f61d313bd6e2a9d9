export type { Options } from '../project/options'
export { withUtilities } from '../next-plugin/with-utilities'
