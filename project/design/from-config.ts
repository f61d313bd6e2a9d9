import fs from 'node:fs'
import path from 'node:path'
import { createDesignNow } from '../../core/classic/now'
import type { Config } from '../../core/config/types'
import { atRule, type Node } from '../../core/css/ast'
import { parseCss } from '../../core/css/parse'
import type { Host } from '../../core/design/host'
import { SLOTS } from '../../core/directives/built-in'
import { Context } from '../../core/directives/context'
import { preparedExpander } from '../../core/sheet/reference'
import { readText } from '../disk/files'
import { loadModule } from '../modules/load-module'
import { loadStylesheet } from '../on-disk/load-stylesheet'
import { Design, unlessMistaken } from './design'
import { rootsUnder } from './stylesheets'

const HOST: Host = { loadStylesheet, loadModule }

/** The design system of a Tailwind 3 config, made at once. `written` are the rules of its stylesheets. */
export function designOfConfig(config: Config, written: readonly Node[] = []): Design {
  const nodes = [...written, ...SLOTS.map((slot) => atRule('tailwind', slot))]
  const context = new Context(HOST, process.cwd())
  // An origin marks the config as the project's own, and turns what its plugins throw into diagnostics.
  const system = createDesignNow({ config, origin: { path: 'the config', base: context.base } }, nodes, context)
  return new Design(preparedExpander(system, nodes), nodes, context.blocked)
}

/** The same with the classes of the root stylesheets near the config's file. Nothing if they define none. */
export function designWithStylesheets(config: Config, file: string): Design | undefined {
  const parts = new Set([...rootsUnder(path.dirname(file)).values()].flat())
  const written = [...parts].flatMap((part) => unlessMistaken(() => parseCss(readText(fs, part), part)) ?? [])
  const hasRules = written.some((node) => node.kind === 'rule' || (node.kind === 'at-rule' && node.nodes))
  return hasRules ? unlessMistaken(() => designOfConfig(config, written)) : undefined
}
