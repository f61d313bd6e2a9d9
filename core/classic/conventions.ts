import type { Conventions } from '../design/conventions'

export const CONVENTIONS: Conventions = {
  searchesDisk: false,
  readsCssAsText: true,
  isSetByConfig: true,
  optimizesInPostcss: false,
  prefixesInCommand: true,
}
