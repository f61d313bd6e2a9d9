// Copies, since configs and application code change them.
import { copy } from '../../core/config/objects'
import { colors as ownColors } from '../../core/modern/config/colors'
import { defaultTheme as ownTheme } from '../../core/modern/config/default-theme'
import type { Sections } from '../types/theme'

export const colors = copy(ownColors)

export const defaultTheme: Sections<typeof ownTheme> = copy(ownTheme)
