import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFailed, test as vitest, vi } from 'vitest'
import { describeInBrowser, launchBrowser } from '../../support/browser'
import { expectClass, expectHome, expectWarnings, replaceIn } from './build-suite'
import { BUNDLERS, expectStyle, LONG, PATIENTLY, serve, styleOf } from './next'
import { page as pageWith, SHOP, SHOP_PACKAGES, SHOWN } from './shop'
import { createWorkspace, removeFolder, writeFiles } from './workspace'

export function describeDev(version: 15 | 16) {
  describeInBrowser(`next dev, on Next.js ${version}`, () => {
    describe.each(BUNDLERS)('with %s', (bundler) => {
      let workspace, app, server, browser, page
      let probes = 0
      const edit = (file: string, from: string, to: string) => replaceIn(path.join(app, file), from, to)
      const test = (name: string, run: () => Promise<void>) =>
        vitest(name, { timeout: LONG }, () => {
          onTestFailed(() => console.log(server.output().slice(-3000)))
          return run()
        })

      async function open(route: string) {
        // The server learns of a new route a moment after its file appears.
        const status = () => fetch(server.url + route).then((response) => response.status)
        await expect.poll(status, PATIENTLY).toBe(200)
        // A reload that Next.js starts by itself can cut a visit short.
        await vi.waitFor(() => page.goto(server.url + route, { timeout: PATIENTLY.timeout }), PATIENTLY)
      }

      /** Next.js loses an edit that is made while a page is still connecting. So this edits until one gets through. */
      async function openAndConnect(route: string) {
        await open(route)
        for (let patience = 5000, hasArrived = false; !hasArrived; patience *= 2) {
          const probe = `${++probes}`
          writeFiles(app, { 'src/styles/probe.css': `body { --probe: ${probe} }` })
          const arrived = async () => (await styleOf(page, 'body', '--probe').catch(() => '')) === probe
          hasArrived = await vi.waitUntil(arrived, { timeout: patience, interval: 100 }).catch(() => false)
          expect(patience).toBeLessThan(PATIENTLY.timeout * 2)
        }
      }

      async function withoutReload(work: () => Promise<void>) {
        await page.evaluate(() => Object.assign(window, { isSamePage: true }))
        await work()
        expect(await page.evaluate(() => 'isSamePage' in window)).toBe(true)
      }

      async function expectOverlay(text: RegExp) {
        const read = () =>
          page
            .evaluate(() =>
              [...document.querySelectorAll('nextjs-portal')]
                .map((portal) => portal.shadowRoot?.querySelector('[data-nextjs-dialog]')?.textContent)
                .join(),
            )
            .catch(() => '')
        await expect.poll(read, PATIENTLY).toMatch(text)
      }

      beforeAll(async () => {
        workspace = createWorkspace(version, SHOP, SHOP_PACKAGES)
        app = path.join(workspace, 'apps/shop')
        server = await serve(app, 'dev', bundler)
        browser = await launchBrowser()
        page = await browser.newPage()
      }, LONG)
      afterAll(async () => {
        await browser?.close()
        await server?.stop()
        removeFolder(workspace)
      })

      test('styles the page, and warns in the terminal', async () => {
        await openAndConnect('/')
        await expectHome(page)
        await expect.poll(server.output, PATIENTLY).toContain('itmes-center')
        expectWarnings(server.output())
      })

      test('follows edits with no reload', () =>
        withoutReload(async () => {
          edit('src/app/page.jsx', 'z-102', 'z-702')
          await expectClass(page, 702)
          edit('src/parts/counter.jsx', 'z-103', 'z-703')
          await expectClass(page, 703)
          edit('../../packages/ui/index.jsx', 'z-110', 'z-710')
          await expectClass(page, 710)
        }))

      test('follows an edit that is made while the stylesheet is being built', async () => {
        edit('src/parts/brand.jsx', 'z-109', 'resave-[1]')
        await expectClass(page, 750)
      })

      test('follows a new file', () =>
        withoutReload(async () => {
          writeFiles(app, { 'src/parts/fresh.jsx': pageWith(720) })
          fs.writeFileSync(path.join(app, 'src/parts/aliased.jsx'), `export { default as View } from './fresh'`)
          await expectClass(page, 720)
        }))

      if (bundler === 'turbopack')
        test('follows a package that is reached by its real path, and then by a link', async () => {
          const kit = (folder: string, z: number) => ({
            [`packages/${folder}/package.json`]: JSON.stringify({ name: '@shop/linked', exports: './index.jsx' }),
            [`packages/${folder}/index.jsx`]: pageWith(z),
            [`packages/${folder}/kit.css`]: `#linked { order: ${z} }`,
          })
          const show = (from: string) =>
            writeFiles(app, { 'src/parts/aliased.jsx': `export { default as View } from '${from}'` })
          const link = 'node_modules/@shop/linked'
          writeFiles(workspace, { ...kit('old', 760), ...kit('new', 763), [link]: { link: '../../packages/old' } })
          show('../../../../packages/old/index.jsx')
          await expectClass(page, 760)

          show('@shop/linked')
          edit(
            'src/styles/globals.css',
            '@source not',
            `@source "../../../../${link}";\n@import "../../../../${link}/kit.css";\n@source not`,
          )
          edit('src/app/page.jsx', '<p id="plain">', '<p id="linked" /><p id="plain">')
          await expectStyle(page, '#linked', 'order', '760')
          for (const z of [761, 762]) {
            writeFiles(workspace, { 'packages/old/index.jsx': pageWith(z) })
            await expectClass(page, z)
          }

          fs.unlinkSync(path.join(workspace, link))
          writeFiles(workspace, { [link]: { link: '../../packages/new' } })
          await expectClass(page, 763)
          await expectStyle(page, '#linked', 'order', '763')
        })

      test('styles a route that is first visited by client-side navigation', () =>
        withoutReload(async () => {
          await page.click('#to-other', { timeout: PATIENTLY.timeout })
          for (const z of SHOWN['/other']) await expectClass(page, z)
        }))

      // With webpack, Next.js itself reloads the page when a Server Component's CSS Module changes.
      test('follows an edit to a CSS Module, and to the theme that it applies', async () => {
        await openAndConnect('/')
        edit('src/app/card.module.css', 'animate-spin', 'animate-ping')
        const animations = () =>
          page.evaluate(() => document.getAnimations().map((each: any) => each.animationName)).catch(() => [])
        await expect.poll(animations, PATIENTLY).toContain('ping')
        await openAndConnect('/')
        edit('src/styles/theme.css', '--color-clay: rgb(1, 2, 3)', '--color-clay: rgb(7, 8, 9)')
        await expectStyle(page, '#card', 'border-top-color', 'rgb(7, 8, 9)')
        await expectStyle(page, '#plain', 'color', 'rgb(7, 8, 9)')
      })

      test('shows a mistake in the overlay and the terminal, and recovers', async () => {
        await openAndConnect('/other')
        edit('src/styles/theme.css', '@custom-variant', '.bar { @apply flx; }\n@custom-variant')
        await expectOverlay(/src\/styles\/theme\.css:5:15.*`flx`.*`flex`/)
        // Under Turbopack, Next.js 15 prints an error only when a page is next asked for.
        if (version === 16 || bundler === 'webpack')
          await expect.poll(server.output, PATIENTLY).toMatch(/src\/styles\/theme\.css:5:15.*`flx`.*`flex`/)
        expect(server.output()).not.toMatch(/^\s+at .*weftcss/m)
        // A visit now compiles the error page, and with it the same stylesheet for the Pages Router.
        if (bundler === 'webpack') expect((await fetch(`${server.url}/other`)).status).toBe(500)
        edit('src/styles/theme.css', '.bar { @apply flx; }', 'body { @apply order-7; }')
        if (bundler === 'webpack') await open('/other')
        await expectStyle(page, 'body', 'order', '7')
      })

      test('styles a new route', async () => {
        writeFiles(app, { 'src/app/new/page.jsx': pageWith(730) })
        await open('/new')
        await expectClass(page, 730)
      })

      test('styles edge and MDX routes', async () => {
        for (const route of ['/edge', '/guide']) {
          await open(route)
          for (const z of SHOWN[route]) await expectClass(page, z)
        }
      })

      test('styles the Pages Router, and follows an edit to _document', async () => {
        await openAndConnect('/legacy')
        for (const z of SHOWN['/legacy']) await expectClass(page, z)
        edit('src/pages/legacy.jsx', 'z-403', 'z-743')
        await expectClass(page, 743)
        edit('src/pages/_document.jsx', 'z-402', 'z-742')
        await expect
          .poll(() => fetch(`${server.url}/legacy`).then((response) => response.text()), PATIENTLY)
          .toContain('z-742')
        await open('/legacy')
        await expectClass(page, 742)
      })
    })
  })
}
