export { defaultConfig as default } from '../core/config/tailwind3/defaults'
