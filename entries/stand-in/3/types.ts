export type * from '../../../stand-in/types/config'
export type { DefaultColors, DefaultTheme } from '../../../stand-in/types/theme'
