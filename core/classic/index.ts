import type { Dialect } from '../design'
import { error } from '../diagnostics/diagnostic'

export const classic: Dialect = {
  async createDesign() {
    throw error('classic-unavailable', 'The classic dialect cannot build this stylesheet yet.')
  },
}
