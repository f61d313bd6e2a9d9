export { colors as default } from '../../../stand-in/4/values'
