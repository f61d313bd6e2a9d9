export { defaultTheme as default } from '../core/config/modern/default-theme'
