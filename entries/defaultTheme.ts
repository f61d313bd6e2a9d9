export { defaultTheme as default } from '../core/modern/config/default-theme'
