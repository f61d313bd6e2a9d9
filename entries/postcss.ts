export { plugin as default } from '../postcss/plugin'
