import postcss from 'postcss'
import { expect, test } from 'vitest'
import { createLinked } from '../../stand-in/linked'

function setUp() {
  const project = createLinked(3, {
    'tailwind.config.js': `module.exports = { tailwindVersion: 2, theme: { colors: { ink: require('tailwindcss/colors').gray[500] } } }`,
  })
  return { project, file: project.path('tailwind.config.js') }
}

test('editor tools get the classes and the theme of the version', () => {
  const { project, file } = setUp()
  const config = project.require('tailwindcss/resolveConfig')(project.require('tailwindcss/loadConfig')(file))
  expect(config.theme.textColor).toEqual({ ink: '#71717a' })
  const context = project.require('tailwindcss/lib/lib/setupContextUtils').createContext(config)
  expect(context.getClassList().filter((name) => /^(?:flex-)?grow$/.test(name))).toEqual(['flex-grow'])
  expect(context.getClassOrder(['hover:flex', 'hover:text-ink']).map(([, order]) => order !== null)).toEqual([
    false,
    true,
  ])
})

test('a config that Node has loaded gets the colours of its version', async () => {
  const { project, file } = setUp()
  const plugin = project.require('tailwindcss')(project.require(file))
  const { css } = await postcss([plugin]).process(`@tailwind components; .a { color: theme('colors.ink') }`, {
    from: project.path('app.css'),
  })
  expect(css).toContain('#71717a')
})
