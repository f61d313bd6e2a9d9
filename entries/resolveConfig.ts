export { resolveAlone as default } from '../core/classic/config/resolve-alone'
