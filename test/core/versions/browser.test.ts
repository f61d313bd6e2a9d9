import fs from 'node:fs'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { describeInBrowser, launchBrowser } from '../../support/browser'
import { classesOf, ourCss, requireOf } from './releases'

const ELEMENTS = `a abbr audio b blockquote button canvas code dd details dl embed fieldset figure h1 h2 h3 h4 h5 h6 hr
  iframe img input kbd legend main object ol optgroup p pre progress samp select small strong sub summary sup svg table
  template textarea ul video`.split(/\s+/)
const INPUTS = 'button checkbox number radio reset search submit'.split(' ')
const BARE = [
  ...ELEMENTS.map((name) => `<${name} data-name="${name}"></${name}>`),
  ...INPUTS.map((type) => `<input type="${type}" data-name="input ${type}">`),
  '<abbr title="a" data-name="abbr title"></abbr><i role="button" data-name="role"></i><i hidden data-name="hidden"></i>',
]
const WIDTHS = [500, 600, 700, 800, 1000, 1100, 1250, 1300, 1600]

function elementWith(name, extra = '') {
  if (name.includes('placeholder-')) return `<input placeholder="a" class="${name} ${extra}" data-name="${name}">`
  const children = /space-|divide-/.test(name) ? `<i></i><i data-name="${name} child"></i>` : ''
  return `<div class="${name} ${extra}" data-name="${name}">${children}</div>`
}

/** Some classes under each stack of variants, such as `md:hover:`. */
function sampleOf(classes) {
  const byStack = Object.entries(
    classes.reduce((groups, name) => {
      ;(groups[name.slice(0, name.lastIndexOf(':'))] ??= []).push(name)
      return groups
    }, {}),
  )
  return byStack.flatMap(([, names]) => [0.2, 0.5, 0.9].map((share) => names[Math.floor(names.length * share)]))
}

/** Runs in the page. Nothing is laid out or animated there, so the values are those of the cascade. */
function readStyles([selector, properties]) {
  const read = (style, names) => names.map((name) => `${name}: ${style(name)}`.replace(/\s+/g, ' '))
  return Array.from(document.querySelectorAll(selector), (element) => {
    const map = element.computedStyleMap()
    const pseudo = getComputedStyle(element, element.matches('input, textarea') ? '::placeholder' : '::after')
    const lines = [
      ...read((name) => map.get(name), properties),
      ...read(
        (name) => pseudo.getPropertyValue(name),
        ['color', 'opacity', 'content', 'clear', 'box-sizing', 'border-top-color'],
      ),
    ]
    return `${element.dataset.name} { ${lines.join('; ')} }`
  })
}

/** Runs in the page. */
function declaredProperties() {
  const inRules = (rules) => [...rules].flatMap((rule) => [...(rule.style ?? []), ...inRules(rule.cssRules ?? [])])
  return [...new Set(inRules(document.styleSheets[0].cssRules))]
}

describeInBrowser('the default stylesheet of each release', () => {
  let browser
  beforeAll(async () => (browser = await launchBrowser()))
  afterAll(() => browser?.close())

  async function open(css, body) {
    const page = await browser.newPage()
    await page.setContent(
      `<!doctype html><html data-name="html"><style>${css}</style><body data-name="body"><section style="display: none">${body}`,
    )
    return page
  }

  async function forceStates(page) {
    const session = await page.context().newCDPSession(page)
    await session.send('DOM.enable')
    await session.send('CSS.enable')
    const { root } = await session.send('DOM.getDocument')
    const { nodeIds } = await session.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector: '.group, .sample' })
    const forcedPseudoClasses = ['hover', 'focus', 'focus-within']
    await Promise.all(nodeIds.map((nodeId) => session.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses })))
  }

  it.each([0, 1, 2])(
    'gives every class and bare element the styles of Tailwind %i',
    { timeout: 600_000 },
    async (version) => {
      // Autoprefixer added that name to `transition`. Ours gets it in the same way, after the engine.
      const shipped = fs
        .readFileSync(requireOf(version).resolve('tailwindcss/dist/tailwind.css'), 'utf8')
        .replaceAll(', -webkit-backdrop-filter', '')
      const classes = classesOf(shipped)
      const plain = classes.filter((name) => !name.includes(':'))
      const sample = [...sampleOf(classes.filter((name) => name.includes(':'))), 'container']
      expect(plain.length).toBeGreaterThan([800, 2000, 3500][version])
      const body = `${BARE.join('')}${plain.map((name) => elementWith(name)).join('')}
      <div class="group">${sample.map((name) => elementWith(name, 'sample')).join('')}</div>`

      const pages = [await open(await ourCss(version, '', [...plain, ...sample]), body), await open(shipped, body)]
      const declared = await Promise.all(pages.map((page) => page.evaluate(declaredProperties)))
      const properties = [...new Set(declared.flat())]
      const compare = async (selector) => {
        const [ours, theirs] = await Promise.all(pages.map((page) => page.evaluate(readStyles, [selector, properties])))
        const differences = ours.flatMap((line, index) => {
          if (line === theirs[index]) return []
          const expected = theirs[index].split('; ')
          return `${line.split(' {')[0]}: ${line.split('; ').filter((each) => !expected.includes(each))}`
        })
        expect(differences.slice(0, 20)).toEqual([])
        return ours.join()
      }

      await compare('[data-name]')
      const SAMPLE = '.group [data-name]'
      const atRest = await compare(SAMPLE)
      await Promise.all(pages.map(forceStates))
      expect(await compare(SAMPLE)).not.toBe(atRest)
      const byWidth = new Set()
      for (const width of WIDTHS) {
        await Promise.all(pages.map((page) => page.setViewportSize({ width, height: 600 })))
        byWidth.add(await compare(SAMPLE))
      }
      expect(byWidth.size).toBe(version === 2 ? 6 : 5)
      await Promise.all(pages.map((page) => page.close()))
    },
  )
})
