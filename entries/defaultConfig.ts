export { defaultConfig as default } from '../core/config/defaults'
