import type { ThemeLookup } from '../../modern/parts'
import type { Theme } from '../../theme/theme'
import { toKeys } from '../objects'

export function createThemeLookup(theme: Theme): ThemeLookup {
  return { value: (path) => theme.get(`--${toKeys(path).join('-')}`), paths: () => [] }
}
