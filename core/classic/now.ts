import { runPluginsNow } from '../config/api/run-plugins'
import type { ConfigSource } from '../config/layers'
import { olderVersionOf } from '../config/version'
import type { Node } from '../css/ast'
import type { DesignSystem } from '../design/design-system'
import type { SheetContext } from '../design/dialect'
import { draftDesign } from './draft'
import { takeDirectives } from './outline'
import { version3 } from './version-3'
import { RELEASES } from './versions/all'

/** The design system of a config alone. Tailwind 3's editor tools need it without waiting. */
export function createDesignNow(source: ConfigSource, nodes: Node[], context: SheetContext): DesignSystem {
  const outline = takeDirectives(nodes, context)
  const version = olderVersionOf(source)
  const draft = draftDesign(version === undefined ? version3 : RELEASES[version], [source], context)
  runPluginsNow(draft.config, draft.targetFor)
  return draft.finish(nodes, outline)
}
