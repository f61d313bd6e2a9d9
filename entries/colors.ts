export { colors as default } from '../core/config/modern/colors'
