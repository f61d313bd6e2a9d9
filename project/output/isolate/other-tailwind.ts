// A host that uses the other major version of Tailwind has the same names, and means other things by them.
import type { ChildNode, Root } from 'postcss'
import type { DialectName } from '../../../core/design/design-system'
import { declarationsOf, inConditionsOf, postcss, ruleLike, styleRulesIn } from '../tree'

const TRANSFORM_CLASS = /(?:\.|\\:)(?:\\!)?-?(translate|rotate|scale)-/
/** Tailwind 4 registers these with a type, for shadow roots too, and the values of Tailwind 3 are not of that type. */
const GRADIENT_VARIABLE = /--tw-(gradient-(?:from|via|to)(?:-position)?)(?![\w-])/g

/**
 * `translate-x-4` sets `transform` in Tailwind 3 and `translate` in 4, so with both the element would move twice.
 * These rules, for the first layer, take back the host's.
 */
export function undoHostTransforms(tree: Root, dialect: DialectName): ChildNode[] {
  return styleRulesIn(tree).flatMap((rule) => {
    const single = TRANSFORM_CLASS.exec(rule.selector)?.[1]
    const [own, hosts] = dialect === 'modern' ? [single, 'transform'] : ['transform', single]
    if (!single || !declarationsOf(rule).some(({ prop }) => prop === own)) return []
    const none = postcss().decl({ prop: hosts!, value: 'none', source: rule.source })
    return inConditionsOf(rule, ruleLike(rule, rule.selector, [none]))
  })
}

export function renameGradientVariables(tree: Root): void {
  const renamed = (text: string): string => text.replace(GRADIENT_VARIABLE, '--tw3-$1')
  tree.walkDecls((declaration) => {
    declaration.prop = renamed(declaration.prop)
    declaration.value = renamed(declaration.value)
  })
}
