export { helpers as default } from '../../stand-in/helpers'
