export { plugin as default } from '../../../stand-in/plugin'
