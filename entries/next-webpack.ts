// Not exported by the package. A file of its own, so that a build with Turbopack never loads it.
export { createWebpackSetup } from '../next-plugin/webpack/config'
