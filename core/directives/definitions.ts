import { isAtRule, type Node } from '../css/ast'
import { someNode } from '../css/walk'
import { type AppliedClass, baseOf, readApplyLine } from './apply-line'

/** A body that classes apply, and that may apply others: an `@utility`, or the rules of one of the stylesheet's classes. */
export interface Definition {
  /** The place among all definitions. */
  index: number
  nodes: readonly Node[]
  expanded?: readonly Node[]
}

/** Orders definitions by what they apply, so that a chain of any length needs no deep recursion. */
export class Definitions {
  private readonly byName = new Map<string, Definition[]>()
  private count = 0

  /** `findOwn` adds the definition of one of the stylesheet's classes, if there is one and it is not here yet. */
  constructor(
    private readonly separator: string,
    private readonly findOwn: (name: string) => void,
  ) {}

  add(name: string, nodes: readonly Node[]): Definition {
    const definition = { index: this.count++, nodes }
    this.byName.set(name, [...(this.byName.get(name) ?? []), definition])
    return definition
  }

  /** The unexpanded definitions that `start` may need, each after those that it needs, and then `start`. */
  inDependencyOrder(start: Definition): Definition[] {
    const ordered: Definition[] = []
    const seen = new Set([start])
    const stack = [{ definition: start, needs: this.needsOf(start) }]
    while (stack.length > 0) {
      const next = stack.at(-1)!.needs.pop()
      if (!next) ordered.push(stack.pop()!.definition)
      else if (!next.expanded && !seen.has(next)) {
        seen.add(next)
        stack.push({ definition: next, needs: this.needsOf(next) })
      }
    }
    return ordered
  }

  private needsOf({ nodes }: Definition): Definition[] {
    const applied: AppliedClass[] = []
    someNode(nodes, (node) => {
      if (isAtRule(node, 'apply')) for (const name of readApplyLine(node).classes) applied.push(name)
      return false
    })
    return applied.flatMap(({ name }) => {
      const base = baseOf(name, this.separator)
      this.findOwn(base)
      const roots = [...base.matchAll(/(?<=.)-|$/g)].map(({ index }) => `${base.slice(0, index)}-*`)
      return [base, ...roots].flatMap((key) => this.byName.get(key) ?? [])
    })
  }
}
