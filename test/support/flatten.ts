// The reader of `weftcss diff`, held to more than the same effect: the same declarations, in the same order.
import { nestSelectors } from '../../core/css/nest'
import { readBlocks } from '../../project/compare/rules/blocks'
import { spell } from '../../project/compare/values/lightning'

/** What Lightning CSS does not read stands as written, with its spaces folded. */
const spelt = (before, text, after) =>
  spell(before, text, after) ??
  text
    .replace(/\s+/g, ' ')
    .replace(/ ?([,:(>]) ?/g, '$1')
    .trim()

/**
 * One `at-rules | selector | declaration` line for each declaration, in order, so that two
 * stylesheets compare equal whatever their nesting, grouping and formatting.
 */
export function flatten(css, { layers = true } = {}): string[] {
  const isShown = ({ name }) => layers || name !== 'layer'
  const blocks = readBlocks(css, 'output.css', (parents, child) => nestSelectors(parents, child, 'spread'))
  return blocks.flatMap(({ around, selectors = [''], declarations, statement }) => {
    const conditions = around.filter(isShown).map(({ name, params }) => spelt('', `@${name} ${params}`, '{a{top:0}}'))
    const texts = declarations.map(({ property, value, important }) =>
      spelt('a{', `${property}:${value}${important ? '!important' : ''}`, '}'),
    )
    if (statement && isShown(statement)) texts.push(spelt('', `@${statement.name} ${statement.params}`, ';'))
    const names = selectors.map((selector) => selector && spelt('', selector, '{top:0}'))
    return texts.flatMap((text) => names.map((name) => `${conditions.join(' ')} | ${name} | ${text}`))
  })
}
