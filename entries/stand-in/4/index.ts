export { tailwindcss as default } from '../../../stand-in/4/index'
