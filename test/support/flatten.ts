import { transform } from 'lightningcss'
import postcss from 'postcss'
import nested from 'postcss-nested'

const canonicalForms = new Map()

/** Lightning CSS's spelling of `text`, which it reads between `before` and `after`. */
function canonical(before, text, after) {
  const code = before + text + after
  const key = `${before.length} ${code}`
  if (!canonicalForms.has(key)) {
    let form = text
      .replace(/\s+/g, ' ')
      .replace(/ ?([,:(>]) ?/g, '$1')
      .trim()
    try {
      const out = transform({ filename: 'x.css', code: Buffer.from(code), minify: true }).code.toString()
      if (out.startsWith(before) && out.endsWith(after)) form = out.slice(before.length, -after.length)
    } catch {
      // Lightning CSS does not read it, so it stands as written, with its spaces folded.
    }
    canonicalForms.set(key, form)
  }
  return canonicalForms.get(key)
}

/**
 * One `at-rules | selector | declaration` line for each declaration, in order, so that two
 * stylesheets compare equal whatever their nesting, grouping and formatting.
 */
export function flatten(css, { layers = true } = {}): string[] {
  const lines = []
  const unnest = nested({ bubble: ['scope', 'starting-style', 'container', 'layer'] })
  postcss([unnest])
    .process(css, { from: undefined })
    .root.walk((node) => {
      const isStatement = node.type === 'atrule' && !node.nodes
      if (node.type !== 'decl' && !isStatement) return
      if (isStatement && node.name === 'layer' && !layers) return
      const conditions = []
      let selectors = ['']
      for (let up = node.parent; up.type !== 'root'; up = up.parent) {
        if (up.type === 'rule') selectors = up.selectors.map((selector) => canonical('', selector, '{top:0}'))
        else if (layers || up.name !== 'layer')
          conditions.unshift(canonical('', `@${up.name} ${up.params}`, '{a{top:0}}'))
      }
      const text = isStatement
        ? canonical('', `@${node.name} ${node.params}`, ';')
        : canonical('a{', `${node.prop}:${node.value}${node.important ? '!important' : ''}`, '}')
      for (const selector of selectors) lines.push(`${conditions.join(' ')} | ${selector} | ${text}`)
    })
  return lines
}
