export { plugin as default } from '../core/config/plugin'
