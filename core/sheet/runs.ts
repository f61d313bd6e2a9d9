import type { Node } from '../css/ast'
import { mergePieces, type Piece } from '../css/print'
import type { PrintedRule } from './printer'

/** What a rule, or several neighbours together, add to the output. */
export type Contribution = Pick<PrintedRule, 'slot' | 'pieces' | 'hoisted' | 'uses'>

interface Run extends Contribution {
  rules: readonly PrintedRule[]
}

const LONGEST_RUN = 128

/** Joins neighbouring rules and keeps the result, so that a rebuild works only on the runs in which a rule came or went. */
export class Runs {
  private byFirstRule = new Map<PrintedRule, Run>()

  of(rules: readonly PrintedRule[]): Contribution[] {
    const known = this.byFirstRule
    this.byFirstRule = new Map()
    for (let start = 0; start < rules.length;) {
      let run = known.get(rules[start])
      if (!run || !standsAt(run, rules, start)) {
        const most = Math.min(start + LONGEST_RUN, rules.length)
        let end = start + 1
        while (end < most && rules[end].slot === rules[start].slot && !known.has(rules[end])) end++
        run = join(rules.slice(start, end))
      }
      this.byFirstRule.set(rules[start], run)
      start += run.rules.length
    }
    return [...this.byFirstRule.values()]
  }
}

function standsAt(run: Run, rules: readonly PrintedRule[], start: number): boolean {
  for (let index = 0; index < run.rules.length; index++) if (run.rules[index] !== rules[start + index]) return false
  return true
}

function join(rules: readonly PrintedRule[]): Run {
  const pieces: Piece[] = []
  const hoisted = new Set<Node>()
  const uses = new Set<string>()
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index]
    for (let place = 0; place < rule.pieces.length; place++) pieces.push(rule.pieces[place])
    for (let place = 0; place < rule.hoisted.length; place++) hoisted.add(rule.hoisted[place])
    for (let place = 0; place < rule.uses.length; place++) uses.add(rule.uses[place])
  }
  return { rules, slot: rules[0].slot, pieces: mergePieces(pieces), hoisted: [...hoisted], uses: [...uses] }
}
