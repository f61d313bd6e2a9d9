export { nesting as default } from '../../../stand-in/3/nesting'
