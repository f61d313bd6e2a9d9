// `translate`, `rotate` and `scale` become parts of `transform`. Each is kept in a variable, so that they still combine.
import type { Declaration, Root } from 'postcss'
import { splitList, splitWords } from '../../../core/css/split'
import { isInKeyframes, postcss, putFirst } from '../tree'

/** In the order in which a browser applies them. */
const PARTS = ['translate', 'rotate', 'scale', 'transform']
const KEYWORD = /^(?:none|initial|inherit|unset|revert(?:-layer)?)$/

const variableOf = (part: string): string => `--tw-own-${part}`

function asFunction({ prop, value }: Declaration): string {
  const words = splitWords(value)
  if (prop === 'transform') return value
  if (prop !== 'rotate') return `${prop}${words.length > 2 ? '3d' : ''}(${words.join(', ')})`
  const axis = words.find((word) => /^[xyz]$/.test(word))
  if (axis) return `rotate${axis.toUpperCase()}(${words.find((word) => word !== axis)})`
  return `rotate${words.length > 1 ? '3d' : ''}(${words.join(', ')})`
}

export function lowerTransforms(root: Root, { isRoot, hasLayers }: { isRoot: boolean; hasLayers: boolean }): void {
  const found: Declaration[] = []
  root.walkDecls(/^(?:translate|rotate|scale|transform)$/, (declaration) => void found.push(declaration))
  const inSteps = new Map<unknown, Declaration[]>()
  for (const declaration of found) {
    if (isInKeyframes(declaration))
      inSteps.set(declaration.parent, [...(inSteps.get(declaration.parent) ?? []), declaration])
    else {
      const value = KEYWORD.test(declaration.value) ? 'initial' : asFunction(declaration)
      declaration.cloneBefore({ prop: variableOf(declaration.prop), value })
      declaration.assign({ prop: 'transform', value: PARTS.map((part) => `var(${variableOf(part)},)`).join(' ') })
    }
  }
  for (const declarations of inSteps.values()) joinInStep(declarations)

  root.walkDecls(/^(?:transition|transition-property|will-change)$/, (declaration) => {
    const items = splitList(declaration.value).map((item) =>
      item.replace(/^(?:translate|rotate|scale)(?![\w-])/, 'transform'),
    )
    declaration.value = [...new Set(items)].join(', ')
  })
  // They must not be inherited. The root sees to that for all stylesheets.
  if (!isRoot) return
  const reset = `*, ::before, ::after, ::backdrop { ${PARTS.map((part) => `${variableOf(part)}: initial;`).join(' ')} }`
  const added = postcss().parse(hasLayers ? `@layer properties { ${reset} }` : reset)
  added.walk((node) => void (node.source = root.source))
  putFirst(root, added.nodes)
}

/** A variable does not animate, so a step spells out its own parts, and takes the others from the element. */
function joinInStep(declarations: Declaration[]): void {
  const parts = PARTS.map((part) => {
    const own = declarations.findLast(({ prop }) => prop === part)
    return own ? (KEYWORD.test(own.value) ? '' : asFunction(own)) : `var(${variableOf(part)},)`
  })
  for (const declaration of declarations.slice(1)) declaration.remove()
  declarations[0].assign({ prop: 'transform', value: parts.filter(Boolean).join(' ') || 'none' })
}

/** Older browsers scale by numbers only. */
export function lowerScalePercentages(root: Root): void {
  root.walkDecls(/^(?:scale|--tw-scale-[xyz])$/, (declaration) => {
    declaration.value = declaration.value.replace(/([\d.]+)%/g, (_, number) => `${number / 100}`)
  })
}
