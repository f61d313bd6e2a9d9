export { resolveAlone as default } from '../core/config/legacy/resolve-alone'
