import { expect, test } from 'vitest'
import { createProject, cssOf, entry } from './harness'

const KEYFRAMES = '@keyframes sway { to { top: 1px } }'
const CLASSIC = '@tailwind base; @tailwind utilities;'

test.each([
  [
    'a layer',
    `${CLASSIC} ${KEYFRAMES} @layer utilities { .swaying { animation: 1s ease-in infinite sway } }`,
    'swaying',
  ],
  ['the config', `${CLASSIC} ${KEYFRAMES}`, 'animate-sway'],
  ['a utility', `@import "tailwindcss"; ${KEYFRAMES} @utility swaying { animation-name: sway, none }`, 'swaying'],
  ['a class of the root', `@import "tailwindcss"; ${KEYFRAMES} .swaying { animation: sway 1s both }`, 'swaying'],
  ['an arbitrary value', '@import "tailwindcss";', 'animate-[sway_1s_linear]'],
])('keyframes that `@apply` names through %s keep their name in a CSS Module', async (_, css, name) => {
  const project = createProject({
    'index.js': entry('', './card.module.css'),
    'app.css': css,
    'tailwind.config.js': "module.exports = { theme: { animation: { sway: 'sway 1s' } } }",
    'card.module.css': `.card { @apply ${name} } .own { @apply [animation:bob_2s] } @keyframes bob { to { top: 0 } }`,
  })
  const output = await cssOf(project)
  const [card] = /\.m_card \{[^}]*\}/.exec(output)
  expect(card.match(/var\(--tw-global-keyframes, [^)]*\)|m_(?!card)\w+/g)).toEqual(['var(--tw-global-keyframes, sway)'])
  expect(output).toMatch(/animation: m_bob 2s[^]*@keyframes m_bob/)
})
