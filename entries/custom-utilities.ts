export { customUtilities as default } from '../core/config/custom-utilities'
