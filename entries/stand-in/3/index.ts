export { tailwindcss as default } from '../../../stand-in/3/postcss'
