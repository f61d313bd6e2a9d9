// Internal: `withUtilities()` gives Turbopack this file's path.
export { turbopackLoader as default } from '../next-plugin/turbopack/loader'
