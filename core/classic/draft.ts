import type { PluginTarget } from '../config/api/target'
import { addContent } from '../config/content'
import type { ConfigSource } from '../config/layers'
import { guarded } from '../config/origin'
import type { Resolution, ResolvedConfig } from '../config/resolve'
import type { Node } from '../css/ast'
import type { DesignSystem } from '../design/design-system'
import type { SheetContext } from '../design/dialect'
import type { Outline } from './outline'

/** A design system whose config's plugins are yet to run. */
export interface Draft {
  config: ResolvedConfig
  targetFor(): PluginTarget
  finish(nodes: Node[], outline: Outline): DesignSystem
}

/** A major version of Tailwind. Nothing in it may be asynchronous, as editor tools cannot wait. */
export interface Version {
  /** The last of the sources is the project's config. */
  resolve(sources: readonly ConfigSource[]): Resolution
  /** Runs the core plugins. */
  draft(config: ResolvedConfig, context: SheetContext, source: ConfigSource): Draft
}

export function draftDesign(version: Version, sources: readonly ConfigSource[], context: SheetContext): Draft {
  const source = sources.at(-1)!
  const { origin } = source
  const { config, warnings = [] } = version.resolve(sources)
  context.warnings.push(...warnings)
  if (context.important) config.important = true
  // A config that was found by its name is in the project's folder.
  const startsAtConfig = config.content.relative || !origin?.directive
  addContent(
    config.content,
    (startsAtConfig ? undefined : context.host.projectFolder) ?? origin?.base ?? context.base,
    context,
  )
  return guarded(origin, () => version.draft(config, context, source))
}
