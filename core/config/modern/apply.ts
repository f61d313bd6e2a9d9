import type { AtRule } from '../../css/ast'
import type { SheetContext } from '../../design'
import type { ModernParts } from '../../modern/parts'
import { loadDirectives } from '../load'

export async function applyConfigs(directives: AtRule[], _parts: ModernParts, context: SheetContext): Promise<void> {
  await loadDirectives(directives, context, 'modern')
}
