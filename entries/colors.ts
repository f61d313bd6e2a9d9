export { colors as default } from '../core/modern/config/colors'
