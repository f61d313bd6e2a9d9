export { resolveAloneByVersion as default } from '../core/classic/versions/resolve-alone'
