import { expect, test } from 'vitest'
import { StringUses } from '../../project/checks/string-uses'
import { parseScript } from '../../project/modules/parse-script'

const RULE = '.menu li { @apply mr-5; }'
const isCss = (script) => new StringUses(parseScript(script, 'tsx'), script).isCssAt(script.indexOf('@apply'))

test.each([
  `document.head.innerHTML += \`<style>${RULE}</style>\``,
  `root.insertAdjacentHTML('beforeend', '<p></p><style media="print">' + '${RULE}' + '</style>')`,
  `const rules = '${RULE}'; root.innerHTML = \`<style>\${rules}</style>\``,
  `export const render = () => html\`<style>${RULE}</style><slot></slot>\``,
  `export default ['<style>', '${RULE}', '</style>'].join('')`,
  `<div dangerouslySetInnerHTML={{ __html: '<style>${RULE}</style>' }} />`,
  `<style dangerouslySetInnerHTML={{ __html: '${RULE}' }} />`,
  `const node = document.createElement('style'); node.textContent = '${RULE}'`,
  `this.node = document.createElement('style'); this.node.appendChild(document.createTextNode('${RULE}'))`,
  `sheet.replace('${RULE}')`,
  `GM_addStyle('${RULE}')`,
  `@Component({ styles: ['${RULE}'] }) class Menu {}`,
  `useHead({ style: [{ innerHTML: '${RULE}' }] })`,
])('`@apply` is CSS in %s', (script) => expect(isCss(script)).toBe(true))

test.each([
  `export const exampleCode = '<style>${RULE}</style>'`,
  `export default { title: 'Menu', snippet: '<style>${RULE}</style>' }`,
  `const page = '<style>${RULE}</style>'; export default <CodeBlock>{page}</CodeBlock>`,
  `frame.srcdoc = '<style type="text/tailwindcss">${RULE}</style>'`,
  `root.innerHTML = '<style></style><pre>${RULE}</pre>'`,
  `export const post = '\`\`\`html <style>${RULE}</style>\`\`\`'`,
  `const node = document.createElement('pre'); node.textContent = '${RULE}'`,
  `text.replace('${RULE}', '')`,
  `export const choice = { style: 'Use @apply sparingly' }`,
])('`@apply` is no CSS in %s', (script) => expect(isCss(script)).toBe(false))
