export { loader as default } from '../loader/loader'
