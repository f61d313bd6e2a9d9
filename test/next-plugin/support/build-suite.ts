import fs from 'node:fs'
import path from 'node:path'
import postcss from 'postcss'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { describeInBrowser, launchBrowser } from '../../support/browser'
import { build, BUNDLERS, cssIn, expectStyle, listen, LONG, serve } from './next'
import { page as pageWith, SHOP, SHOP_PACKAGES, SHOWN, UNSHOWN } from './shop'
import { createWorkspace, removeFolder, writeFiles } from './workspace'

const numbersIn = (css: string) => [...new Set([...css.matchAll(/\.z-(\d+)\b/g)].map(([, z]) => Number(z)))].sort()

function utilitiesIn(css: string) {
  const selectors = new Set<string>()
  postcss.parse(css).walkAtRules('layer', (layer) => {
    if (layer.params === 'utilities') layer.walkRules((rule) => rule.selectors.forEach((each) => selectors.add(each)))
  })
  return [...selectors].map((selector) => /^\.(?:\\.|[\w-])*/.exec(selector)?.[0]).sort()
}

export function replaceIn(file: string, from: string, to: string) {
  const text = fs.readFileSync(file, 'utf8')
  expect(text).toContain(from)
  fs.writeFileSync(file, text.replace(from, to))
}

export const expectClass = (page, z: number) => expectStyle(page, `.z-${z}`, 'z-index', `${z}`)

/** All that the shop's home page must look like. */
export async function expectHome(page) {
  for (const z of SHOWN['/']) await expectClass(page, z)
  await expectStyle(page, 'body', '--postcss', 'ran')
  await expectStyle(page, 'body', '--kit', 'here')
  await expectStyle(page, '#plain', 'color', 'rgb(1, 2, 3)')
  await expectStyle(page, '#card', 'color', 'rgb(74, 107, 47)')
  await expectStyle(page, '#card', 'margin-top', '12px')
  await expectStyle(page, '#card', 'border-top-color', 'rgb(1, 2, 3)')
  await expectStyle(page, '#card', 'text-decoration-line', 'underline')
  await expectStyle(page, '#panel', 'padding-top', '12px')
  const seen = await page.evaluate(async () => ({
    // An animation runs only if its keyframes exist.
    animations: document.getAnimations().map((animation: any) => animation.animationName),
    fonts: [...(await document.fonts.ready)].filter(({ status }) => status === 'loaded').length,
    content: getComputedStyle(document.querySelector('#image')!, '::before').content,
    image: await fetch(getComputedStyle(document.querySelector('#image')!).backgroundImage.slice(5, -2)).then((r) =>
      r.text(),
    ),
  }))
  expect(seen.animations).toEqual(expect.arrayContaining(['spin', 'bounce']))
  expect(seen.fonts).toBeGreaterThan(0)
  expect(seen.content).toBe('"é"')
  expect(seen.image).toContain('<svg')
}

export function expectWarnings(output: string) {
  expect(output).toMatch(/src\/app\/page\.jsx:\d+:\d+ .*`itmes-center`.*`items-center`/)
  expect(output).toMatch(/src\/app\/page\.jsx:\d+:\d+ .*gone\.png.*\[unresolved-url\]/)
  expect(output).not.toContain('`flx-col`')
}

export function describeBuilds(version: 15 | 16) {
  describeInBrowser(`next build, on Next.js ${version}`, () => {
    const utilities = {}
    let browser
    beforeAll(async () => void (browser = await launchBrowser()))
    afterAll(() => browser?.close())

    describe.each(BUNDLERS)('with %s', (bundler) => {
      const isStandalone = (bundler === 'webpack') === (version === 15)
      const env = version === 16 ? { WORKERS: '1' } : {}
      let workspace, app, output
      const builtCss = () => cssIn(path.join(app, 'build/static'))

      beforeAll(async () => {
        workspace = createWorkspace(version, SHOP, SHOP_PACKAGES)
        app = path.join(workspace, 'apps/shop')
        if (isStandalone) Object.assign(env, { STANDALONE: '1' })
        output = await build(app, bundler, env)
        utilities[bundler] = utilitiesIn(builtCss())
      }, LONG)
      afterAll(() => removeFolder(workspace))

      test('takes the classes of all that is compiled, and no others', () => {
        expect(numbersIn(builtCss())).toEqual([...Object.values(SHOWN).flat(), ...UNSHOWN])
        if (bundler === 'turbopack') expect(builtCss()).toContain('#user-loader')
      })

      test(
        `styles each route, under ${isStandalone ? 'the standalone server' : 'next start'}`,
        async () => {
          const standalone = path.join(app, 'build/standalone/apps/shop')
          if (isStandalone)
            fs.cpSync(path.join(app, 'build/static'), path.join(standalone, 'build/static'), { recursive: true })
          const server = await (isStandalone ? listen(['server.js'], standalone) : serve(app, 'start'))
          try {
            const page = await browser.newPage()
            for (const [route, numbers] of Object.entries(SHOWN)) {
              await page.goto(server.url + route)
              if (route === '/') await expectHome(page)
              for (const z of numbers) await expectClass(page, z)
            }
          } finally {
            await server.stop()
          }
        },
        LONG,
      )

      test('warns in the terminal', () => expectWarnings(output))

      // Only here does a build with no edits run no loader at all.
      test.runIf(version === 16 && bundler === 'turbopack')(
        'on a warm cache, gives the same CSS and warnings',
        async () => {
          const cold = builtCss()
          expectWarnings(await build(app, bundler, env))
          expect(builtCss()).toBe(cold)
        },
        LONG,
      )

      // Turbopack keeps no cache of builds in Next.js 15.
      test.runIf(version === 16 || bundler === 'webpack')(
        'on a warm cache, follows edits, and still warns of files that did not change',
        async () => {
          replaceIn(path.join(app, 'src/parts/aliased.jsx'), 'z-105', 'z-702')
          replaceIn(path.join(workspace, 'packages/ui/index.jsx'), 'z-110', 'z-710')
          fs.rmSync(path.join(app, 'src/app/edge'), { recursive: true })
          writeFiles(app, { 'src/app/new/page.jsx': pageWith(711), 'templates/new.html': '<p class="z-712">' })
          expectWarnings(await build(app, bundler, env))
          const kept = [...Object.values(SHOWN).flat(), ...UNSHOWN].filter((z) => ![105, 110, 201].includes(z))
          expect(numbersIn(builtCss())).toEqual([...kept, 702, 710, 711, 712])
        },
        LONG,
      )
    })

    test('webpack and Turbopack give the same set of classes', () => {
      expect(utilities['webpack']).toContain('.z-101')
      expect(utilities['turbopack']).toEqual(utilities['webpack'])
    })
  })
}
