import type { AtRule } from '../../css/ast'
import { unescapeIdentifier } from '../../css/escape'
import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic'
import type { Utility } from '../utilities/registry'
import { functionalUtility, readsValue } from './utility-body'
import { checkArguments } from './utility-operands'

const FUNCTIONAL_NAME = /^-?[a-z][\w-]*-\*$/
const STATIC_NAME = /^-?[a-z](?:[\w-]|\/(?!$)|(?<=\d)\.(?=\d|$)|(?<=\d)%$)*$/

/** What is wrong with a name and how to mend it, or nothing if it is valid. */
function faultOf(name: string): string | undefined {
  if (name === '') return 'Write one, as in `@utility content-auto { … }`.'
  if (name[0] === '.') return `Leave out the dot: \`@utility ${name.slice(1)}\`.`
  if (!/^-?[a-z]/.test(name)) return 'A name starts with a lower-case letter, or with `-` and one.'
  if (name.includes('*')) {
    if (FUNCTIONAL_NAME.test(name)) return undefined
    if (/^[^*]*[^*-]\*$/.test(name))
      return `A functional utility ends in \`-*\`. Did you mean \`${name.slice(0, -1)}-*\`?`
    return 'A functional utility has letters, digits, `-` and `_`, and then `-*` once, at the end.'
  }
  if (name.includes(':')) return 'Nest a state in the body instead, as in `&:hover { … }`.'
  if (/^[\w-]*-$/.test(name)) return `A name cannot end in \`-\`. Did you mean \`${name}*\`?`
  if (STATIC_NAME.test(name) && name.indexOf('/') === name.lastIndexOf('/')) return undefined
  return 'A name has letters, digits, `-` and `_`. It may have one inner `/`, a `.` between digits, and a last `%` after a digit.'
}

/** The utility that an `@utility` rule defines. Its body is read on use, after `@apply` has been expanded in it. */
export function defineUtility(directive: AtRule, warnings: Diagnostic[] = []): Utility {
  const name = unescapeIdentifier(directive.params)
  const at = directive.span
  const fault = faultOf(name)
  if (fault) throw error('utility-name', `\`${`@utility ${name}`.trim()}\` has no valid name. ${fault}`, { at })
  if (!directive.nodes?.some((node) => node.kind !== 'comment'))
    throw error('utility-empty', `\`@utility ${name}\` is empty. Give it at least one declaration, or remove it.`, {
      at,
    })

  if (!name.endsWith('-*')) return { kind: 'static', root: name, compile: () => directive.nodes }
  warnings.push(...checkArguments(directive.nodes))
  if (!readsValue(name.slice(0, -2), directive.nodes)) {
    const message = `\`@utility ${name}\` never uses its value, so no class matches it. Use \`--value(…)\` in it, or leave out the \`-*\`.`
    warnings.push(warning('utility-without-value', message, { at }))
  }
  return functionalUtility(name.slice(0, -2), directive)
}
