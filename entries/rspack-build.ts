// Not exported by the package. A file of its own, so that a user of webpack never loads it.
export { followRspack } from '../loader/rspack/build'
