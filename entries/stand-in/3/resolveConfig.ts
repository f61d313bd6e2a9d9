export { resolveConfig as default } from '../../../stand-in/3/resolve-config'
