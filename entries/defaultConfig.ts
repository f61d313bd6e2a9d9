export { defaultConfig as default } from '../core/classic/theme'
