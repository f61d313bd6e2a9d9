// The rules of one or more stylesheets, gathered by what they match.
import type { AtRule } from 'postcss'
import type { Values } from '../values/values'
import { type Block, fromScope } from './blocks'
import { isForOldBrowsers, testsOf } from './conditions'
import { unprefixedSelectors } from './pseudos'
import { Settings, Splitter } from './settings'
import { isInvalid, type Reading, readSelector, type Target } from './targets'

/** All that is declared for one target, under one set of conditions, in one layer. */
export interface Rule {
  /** As it was first written, with the at-rules around it. */
  label: string
  selector: string
  target: Target
  layer: string
  conditions: readonly string[]
  settings: Settings
  /** Its selector stands only in lists, beside others. */
  isOnlyInLists: boolean
}

/** An at-rule that styles no element by itself, such as `@keyframes` or `@font-face`. */
export interface Definition {
  kind: string
  name: string
  label: string
  /** The layer and the conditions. */
  place: string
  /** Its declarations, by keyframe or inner at-rule. */
  parts: Map<string, Settings>
}

export interface Cascade {
  rules: Map<string, Rule>
  definitions: Definition[]
  /** In the order in which they first appear, each with the conditions under which it does. */
  layers: { name: string; conditions: string }[]
  /** The prefixed selectors that were left out, since their standard twins follow. */
  prefixes: Set<string>
}

interface Surroundings {
  layer: string
  conditions: string[]
  label: string
  key: string
  /** The outermost at-rule that is a definition, and those inside it. */
  inside: AtRule[]
}

const CONDITION = /^(?:media|supports|container|scope|starting-style|(?:-moz-)?document)$/

/** Keeps what the stylesheets of both builds have in common: most selectors and declarations. */
export class CascadeReader {
  private readonly readings = new Map<string, Reading>()
  private readonly tests = new Map<string, string[]>()
  private readonly splitter: Splitter
  private readonly values: Values

  constructor(values: Values) {
    this.values = values
    this.splitter = new Splitter(values)
  }

  read(blocks: readonly Block[]): Cascade {
    const cascade: Cascade = { rules: new Map(), definitions: [], layers: [], prefixes: new Set() }
    const known = new Map<readonly AtRule[], Surroundings>()
    const unnamedLayers: AtRule[] = []
    const definitions = new Map<AtRule, Definition>()
    let order = 0
    for (const block of blocks) {
      const { around, declarations, statement } = block
      if (!known.has(around)) known.set(around, this.surroundingsOf(around, unnamedLayers))
      const surroundings = known.get(around)!
      declareLayers(cascade, surroundings, statement)

      let bodies: Settings[] = []
      const defining =
        surroundings.inside[0] ?? (/^(?:layer|charset)$/i.test(statement?.name ?? 'layer') ? undefined : statement)
      if (defining) {
        if (!definitions.has(defining)) definitions.set(defining, this.definitionOf(defining, surroundings, block))
        if (declarations.length > 0) bodies = partsOf(definitions.get(defining)!, surroundings, block)
      } else if (declarations.length > 0) bodies = this.rulesOf(cascade, surroundings, block)
      for (const declaration of declarations) {
        order++
        for (const settings of bodies) this.splitter.addTo(settings, declaration, order)
      }
    }
    cascade.definitions = [...definitions.values()]
    for (const { settings } of cascade.rules.values()) settings.settle(this.values)
    for (const { parts } of cascade.definitions) for (const settings of parts.values()) settings.settle(this.values)
    this.dropPrefixedTwins(cascade)
    return cascade
  }

  private surroundingsOf(around: readonly AtRule[], unnamedLayers: AtRule[]): Surroundings {
    const layers: string[] = []
    const tests = new Set<string>()
    const start = around.findIndex(({ name }) => !CONDITION.test(name.toLowerCase()) && name.toLowerCase() !== 'layer')
    const outer = start < 0 ? around : around.slice(0, start)
    for (const [depth, atRule] of outer.entries()) {
      const [name, params] = [atRule.name.toLowerCase(), atRule.params.trim()]
      if (name === 'layer') {
        // Each layer with no name is a layer of its own.
        const index = params ? 0 : unnamedLayers.indexOf(atRule) + 1 || unnamedLayers.push(atRule)
        layers.push(params || `(${index})`)
        continue
      }
      const key = `${name} ${params}`
      if (!this.tests.has(key)) this.tests.set(key, testsOf(name, params, this.values))
      // One scope inside another is not the other inside the one.
      const scopes = name === 'scope' ? outer.slice(0, depth).filter((each) => each.name === name).length : 0
      for (const test of this.tests.get(key)!) tests.add(scopes ? `${test} ${scopes}` : test)
    }
    const [layer, conditions] = [layers.join('.'), [...tests].sort()]
    const label = outer.map(({ name, params }) => `@${name} ${params && `${params} `}`).join('')
    return { layer, conditions, label, key: placeOf(layer, conditions), inside: start < 0 ? [] : around.slice(start) }
  }

  private rulesOf({ rules }: Cascade, surroundings: Surroundings, block: Block): Settings[] {
    const { layer, label } = surroundings
    const isScoped = surroundings.conditions.some((test) => test.startsWith('scope'))
    const selectors = block.selectors ?? (isScoped ? [':where(:scope)'] : [])
    const readings = selectors.map((selector) => this.readingOf(selector, isScoped))
    const needs = [...new Set(readings.flatMap((reading) => reading.needs))]
    if (isInvalid(needs) || surroundings.conditions.some(isForOldBrowsers)) return []
    const bodies = new Set<Settings>()
    for (const [index, reading] of readings.entries()) {
      const borrowed = needs.filter((need) => !reading.needs.includes(need)).map((need) => `selector ${need}`)
      const conditions =
        borrowed.length > 0 ? [...surroundings.conditions, ...borrowed].sort() : surroundings.conditions
      const place = borrowed.length > 0 ? placeOf(layer, conditions) : surroundings.key
      for (const target of reading.targets) {
        const key = keyOf(place, target)
        const selector = selectors[index]
        const shown = borrowed.length > 0 ? selectors.join(', ') : selector
        if (!rules.has(key))
          rules.set(key, {
            label: label + shown,
            selector,
            target,
            layer,
            conditions,
            settings: new Settings(),
            isOnlyInLists: true,
          })
        if (selectors.length === 1) rules.get(key)!.isOnlyInLists = false
        bodies.add(rules.get(key)!.settings)
      }
    }
    return [...bodies]
  }

  private readingOf(selector: string, isScoped: boolean): Reading {
    const key = isScoped ? `@${selector}` : selector
    if (!this.readings.has(key)) this.readings.set(key, readSelector(isScoped ? fromScope(selector) : selector))
    return this.readings.get(key)!
  }

  private definitionOf({ name: kind, params }: AtRule, { key, label }: Surroundings, { selectors }: Block): Definition {
    const written = kind === 'import' ? params.replace(/^(["']).*?\1/, 'url($&)') : params
    const name = /keyframes$|^property$/i.test(kind)
      ? params.trim().replace(/^(["'])(.*)\1$/, '$2')
      : this.values.normal('--params', written)
    return {
      kind: kind.toLowerCase(),
      name,
      label: `${label}${selectors ? `${selectors.join(', ')} ` : ''}@${kind} ${params}`.trim(),
      place: key,
      parts: new Map(),
    }
  }

  /** `::-moz-placeholder` and `@-webkit-keyframes`, where the standard form says all that they do. */
  private dropPrefixedTwins(cascade: Cascade): void {
    const { rules, definitions, prefixes } = cascade
    for (const [key, { selector, target, layer, conditions, settings }] of rules) {
      const unprefixed = target.match.includes(':-') ? unprefixedSelectors(selector) : []
      if (unprefixed.length === 0) continue
      const place = placeOf(
        layer,
        conditions.filter((test) => !/^selector :+-/.test(test)),
      )
      const twins = unprefixed.flatMap((text) =>
        this.readingOf(text, false).targets.flatMap((target) => rules.get(keyOf(place, target)) ?? []),
      )
      for (const [property, list] of settings.byProperty) {
        const { value, order } = list.at(-1)!
        const covers = (twin: Rule): boolean => {
          const last = twin.settings.byProperty.get(property)?.at(-1)
          return twin.settings !== settings && !!last && (last.order > order || this.values.areSame(last.value, value))
        }
        if (twins.some(covers)) settings.byProperty.delete(property)
      }
      if (settings.byProperty.size > 0) continue
      rules.delete(key)
      prefixes.add(/::?-[\w-]+/.exec(selector)![0])
    }
    const standard = new Set(definitions.filter(({ kind }) => kind === 'keyframes').map(({ name }) => name))
    cascade.definitions = definitions.filter(
      ({ kind, name }) => !/^-(?:ms|o)-/.test(kind) && !(/^-\w+-keyframes$/.test(kind) && standard.has(name)),
    )
  }
}

const placeOf = (layer: string, conditions: readonly string[]): string => `${layer}\n${conditions.join('\t')}`
const keyOf = (place: string, { match, specificity }: Target): string => `${place}\n${match}\n${specificity}`

function declareLayers({ layers }: Cascade, { layer, conditions }: Surroundings, statement: AtRule | undefined): void {
  const listed = statement?.name.toLowerCase() === 'layer' ? statement.params.split(',').map((name) => name.trim()) : []
  const imported = statement?.name === 'import' ? /\slayer\(\s*([\w.-]+)\s*\)/.exec(statement.params)?.[1] : undefined
  for (const path of [
    layer,
    ...[...listed, imported ?? ''].map((name) => (layer && name ? `${layer}.${name}` : name)),
  ]) {
    if (!path) continue
    const names = path.split('.')
    for (let depth = 1; depth <= names.length; depth++) {
      const [name, under] = [
        names.slice(0, depth).join('.'),
        conditions.filter((test) => /^(?:media|supports) /.test(test)).join(),
      ]
      if (!layers.some((each) => each.name === name && (!each.conditions || each.conditions === under)))
        layers.push({ name, conditions: under })
    }
  }
}

function partsOf({ parts }: Definition, { inside }: Surroundings, { selectors = [''] }: Block): Settings[] {
  const inner = inside
    .slice(1)
    .map(({ name, params }) => `@${name} ${params} `)
    .join('')
  return selectors.map((selector) => {
    const offset = selector
      .toLowerCase()
      .replace(/^from$/, '0%')
      .replace(/^to$/, '100%')
      .replace(/[\d.]+/, (number) => String(Number(Number(number).toFixed(3))))
    if (!parts.has(inner + offset)) parts.set(inner + offset, new Settings())
    return parts.get(inner + offset)!
  })
}
