import path from 'node:path'
import { type AtRule, atRule, type Node } from '../css/ast'
import { parseCss } from '../css/parse'
import { rebaseUrls } from '../css/urls'
import { walk } from '../css/walk'
import { DiagnosticError, error, withLocation } from '../diagnostics/diagnostic'
import type { LoadedStylesheet } from '../design/host'
import { LIMITS, limitError } from '../limits'
import type { Context } from './context'
import { decodeText } from '../text'
import { builtInName, builtInPlaceholder } from './built-in'
import { parseImport, wrapImported } from './import-params'
import { isPlain } from './plain'

/** A stylesheet that is read for its definitions alone. */
export interface Reference {
  /** The `reference` at-rule that stands for it. It is empty until `fill` is called. */
  node: AtRule
  /** A built-in stylesheet's name, or a file. */
  target: string | LoadedStylesheet
  chain: readonly string[]
}

/** Where an import stands. */
interface Place {
  base: string
  /** The files that are being imported, from the outermost. */
  chain: readonly string[]
  depth: number
  inReference: boolean
}

/** Replaces `@import` with what it names. References wait, since another stylesheet may have compiled them already. */
export class Importer {
  readonly references: Reference[] = []
  private count = 0

  constructor(private readonly context: Context) {}

  async parse(text: string, from: string | undefined): Promise<Node[]> {
    const nodes = parseCss(text, from)
    await this.inline(nodes, { base: this.context.base, chain: from ? [from] : [], depth: 0, inReference: false })
    return nodes
  }

  /** Adds the project's root to a stylesheet that names none. `cause` is what needs it. */
  async referTo(file: string, cause: Node, nodes: Node[]): Promise<void> {
    const node = { ...atRule('reference', file, []), span: cause.span }
    this.references.push({ node, target: await this.load(file, this.context.base, node), chain: [] })
    nodes.unshift(node)
  }

  async fill({ node, target, chain }: Reference): Promise<void> {
    node.nodes = await this.contentOf(target, node, { chain, depth: 1, inReference: true })
  }

  private async inline(nodes: Node[], place: Place): Promise<void> {
    const directives = new Map<AtRule, number>()
    walk(nodes, (node, parents) => {
      if (node.kind === 'at-rule' && (node.name === 'import' || node.name === 'reference'))
        directives.set(node, place.depth + parents.length)
    })
    if (directives.size === 0) return
    const replacements = new Map<Node, Node[] | undefined>()
    // An import that stays moves to the top. So once one `url()` is inlined, those after it are too.
    let inlinesUrls = false
    for (const [directive, depth] of directives) {
      const parsed = directive.name === 'import' ? parseImport(directive.params) : undefined
      if (parsed?.isOptional) {
        const target = await this.load(parsed.id, place.base, directive).catch(() => undefined)
        if (!target) continue
        inlinesUrls ||= !(await isPlain(decodeText(target.content), this.context, target.base))
        if (!inlinesUrls) continue
      }
      replacements.set(directive, await this.resolve(directive, { ...place, depth }))
    }
    walk(nodes, (node) => replacements.get(node))
  }

  private async resolve(directive: AtRule, place: Place): Promise<Node[] | undefined> {
    const at = directive.span
    const parsed = parseImport(directive.params)
    if (!parsed && directive.name === 'import') return undefined
    if (!parsed || directive.nodes)
      throw error('invalid-directive', `Write \`@${directive.name} "./file.css";\`, with a path in quotes.`, { at })
    if (++this.count > LIMITS.importCount) throw limitError('importCount', at)
    if (place.chain.length > LIMITS.importDepth) throw limitError('importDepth', at)
    if (place.depth > LIMITS.nestingDepth) throw limitError('nestingDepth', at)

    const { id, conditions } = parsed
    if (conditions.some((word) => word[0] === '@'))
      throw error('css-syntax', `This \`@${directive.name}\` runs into the next at-rule. Add the missing \`;\`.`, {
        at,
      })
    const isReference = directive.name === 'reference' || conditions.includes('reference')
    const others = conditions.filter((word) => word !== 'reference')
    const target = builtInName(id) ?? (await this.load(id, place.base, directive))
    if (typeof target !== 'string' && place.chain.includes(target.path)) {
      // A partial may refer to the root that imports it. Its definitions are here already.
      if (isReference || place.inReference) return []
      throw this.cycleError([...place.chain.slice(place.chain.indexOf(target.path)), target.path], directive)
    }

    const node = { ...atRule('reference', id, []), span: at }
    if (isReference && others.length === 0 && !place.inReference) {
      this.references.push({ node, target, chain: place.chain })
      return [node]
    }
    const inside = { ...place, depth: place.depth + others.length, inReference: place.inReference || isReference }
    const content = wrapImported(await this.contentOf(target, directive, inside), others, at)
    return isReference ? [{ ...node, nodes: content }] : content
  }

  private async contentOf(target: Reference['target'], directive: AtRule, place: Omit<Place, 'base'>): Promise<Node[]> {
    if (typeof target === 'string') return [builtInPlaceholder(target, directive)]
    const nodes = parseCss(decodeText(target.content), target.path)
    this.context.setBase(nodes, target.base)
    if (!this.context.host.keepsUrls) rebaseUrls(nodes, target.base, this.context.base)
    await this.inline(nodes, { ...place, base: target.base, chain: [...place.chain, target.path] })
    return nodes
  }

  private async load(id: string, base: string, { span }: AtRule): Promise<LoadedStylesheet> {
    try {
      const loaded = await this.context.host.loadStylesheet(id, base)
      if (loaded.path) this.context.dependencies.add(loaded.path)
      // A host written for Tailwind 4.0 gives no path.
      return { ...loaded, path: loaded.path || path.join(base, id) }
    } catch (thrown) {
      if (thrown instanceof DiagnosticError) throw withLocation(thrown, span)
      const fix = /^[./]/.test(id)
        ? 'Check the path, which starts from this file.'
        : 'Check the path, or install the package.'
      const reason = thrown instanceof Error ? thrown.message : String(thrown)
      const notes = reason.startsWith('Cannot find') ? undefined : [reason]
      throw error('import-not-found', `Cannot find the stylesheet \`${id}\`. ${fix}`, { at: span, notes })
    }
  }

  private cycleError(files: string[], { span }: AtRule): DiagnosticError {
    const chain = files.map((file) => path.relative(this.context.base, file)).join(' -> ')
    return error('import-cycle', 'These stylesheets import one another. Remove one `@import`.', {
      at: span,
      notes: [chain],
    })
  }
}
