export { colors as default } from '../../../stand-in/3/values'
