export { resolveAlone as default } from '../core/config/resolve-alone'
