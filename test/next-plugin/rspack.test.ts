import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { build, cssIn, LONG } from './support/next'
import { createWorkspace, removeFolder } from './support/workspace'

test('next-rspack builds, with the classes of server and client components', { timeout: LONG }, async () => {
  const files = {
    'package.json': '{}',
    'next.config.js': `module.exports = require('weftcss/next').withUtilities(require('next-rspack')({}))`,
    'app/app.css': '@import "tailwindcss";',
    'app/card.module.css': '.card { @apply z-4 }',
    'app/layout.jsx': `import './app.css'\nexport default ({ children }) => <html><body className="z-1">{children}</body></html>`,
    'app/page.jsx': `import s from './card.module.css'\nimport C from './client'\nexport default () => <p className={'z-2 ' + s.card}><C /></p>`,
    'app/client.jsx': `'use client'\nexport default () => <b className="z-3" />`,
    'app/dead.jsx': `export default () => <b className="z-9" />`,
  }
  const workspace = createWorkspace(
    'rspack',
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`apps/a/${name}`, text])),
  )
  onTestFinished(() => removeFolder(workspace))
  const app = path.join(workspace, 'apps/a')
  // With no flag, which leaves the choice to the config.
  expect(await build(app, 'turbopack')).toContain('Rspack')
  expect(
    cssIn(path.join(app, '.next/static'))
      .match(/(?<=z-index:)\d/g)
      .sort(),
  ).toEqual(['1', '2', '3', '4'])
})
