// Where the comparison says "the same", Chromium must compute the same styles. FUZZ_SEED and FUZZ_RUNS widen the search.
import compatibility from '@mdn/browser-compat-data/forLegacyNode'
import { transform } from 'lightningcss'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { INITIAL_VALUES } from '../../../project/compare/values/initial'
import { longhandsOf } from '../../../project/compare/values/longhands'
import { describeInBrowser, launchBrowser } from '../../support/browser'
import { weft } from '../../support/engines'
import { compare, computedStyles, randomOf } from './support'

const SEED = Number(process.env.FUZZ_SEED ?? 1)
const RUNS = Number(process.env.FUZZ_RUNS ?? 400)

/** Each line has declarations that set the same things, some alike, some nearly so, and some that are invalid. */
const FAMILIES = `
  color:red | color:#f00 | color:rgb(255 0 0/1) | color:blue | color:blurple | color:var(--c) | color:var(--c,red) | color:inherit | color:red!important | color:rgb(255,0 0)
  --c:red | --c:#f00 | --c:blue | --c:initial | --c:var(--d) | --d:blue | --tw-c:red | color:var(--tw-c) | --c:var(--tw-c)
  margin:1px | margin:1px 1px | margin:1px 2px | margin-left:2px | margin-left:1px | margin-inline:2px | margin-inline-start:1px | margin-block:1px | margin:1px x | margin:var(--m) | margin-left:calc(3px - 1px) | margin-left:2 | --m:1px 2px | --m:1px | all:unset
  padding:0 | padding:0px | padding:1px | padding:-1px | padding:auto | padding-top:1px | padding-top:calc(var(--m)*1) | padding-top:var(--m) | padding-top:calc(1px + var(--m)*0)
  border:1px solid | border:solid 1px currentcolor | border:1px solid red | border-color:red | border-style:solid | border-width:1px | border-left:0 | border:none | border:0 | border:1px solid var(--c) | border-inline-start-color:blue
  flex:1 | flex:1 1 0% | flex:1 1 0px | flex:1 0 | flex:auto | flex:1 1 auto | flex:none | flex:0 0 auto | flex-grow:1 | -webkit-flex:2 | flex:0 auto | flex:initial
  background:red | background-color:red | background:none | background:0 0 | background:red none repeat | background-color:initial | background-color:transparent | background:red,red
  transition:top 1s | transition:1s top ease 0s | transition:1s | transition:all 1000ms | transition:top 0s 1s | transition-duration:1s | transition-property:top | transition:top -1s
  font:bold 9px serif | font:700 9px/normal serif | font:9px serif | font-weight:bold | font-weight:700 | font:9px/2 serif | line-height:2 | font:9px "serif" | font:bold serif
  display:flex | display:-webkit-box | display:block | display:block flow | display:-ms-flexbox | display:flexbox | writing-mode:vertical-rl`
  .trim()
  .split('\n')
  .map((line) => line.trim().split(' | '))
const PROPERTIES =
  `color margin padding border-top border-left border-right flex background-color background-image transition
  font-weight font-size font-family line-height display`.split(/\s+/)

const SELECTORS =
  `.a | .b | .c | p | span | * | #top | .a.b | .b.a | .a .b | .a>.b | .b:is(.a *) | :is(.a .b) | :where(.a) .b | .a,#end | :is(.a,#end)
  | .a,.b | :is(.a,.b) | :where(.a,.b) | .a::before | .a:before | :not(.a,.b) | :not(.a):not(.b) | p:first-child | p:nth-child(1) | [title=x] | [title="x" i]
  | .a,.b:-moz-x | .a:has(.c) | .a:has(.c,#x) | .c .a .c | .c :is(.a .c) | .a+.a | :root | .a,.b::before .c`.split(
    /\s+\| /,
  )
const NESTED = [
  '& p',
  'span',
  '&.b',
  '.c &',
  '& + &',
  '> .b',
  '&',
  ':not(&)',
  '+ &',
  'p&',
  '.b, #end',
  ':has(> &)',
  ':is(& > *)',
  '&::before',
  '& .c &',
]
const WRAPPERS =
  `@layer x | @layer y | @layer x.y | @layer | @media (min-width:500px) | @media (width>=500px) | @media (width>500px) | @media (width<500px)
  | @media not all and (min-width:500px) | @media (max-width:500px) | @media print | @supports (top:0) | @supports not (top:0) | @scope (.a)`.split(
    /\s+\| /,
  )

const print = (rules) =>
  rules
    .map(
      ({ head, declarations, rules }) => `${head}{${declarations.map((text) => `${text};`).join('')}${print(rules)}}`,
    )
    .join('')
const everyRule = (rules) => rules.flatMap((rule) => [rule, ...everyRule(rule.rules)])

function randomRules({ below, pick, several }, declarations, depth = 0, isNested = false) {
  return several(depth === 0 ? 5 : 2, () => {
    const isWrapper = depth < 2 && below(4) === 0
    const inner = depth < 2 && (isWrapper || below(4) === 0)
    return {
      head: pick(isWrapper ? WRAPPERS : isNested ? NESTED : SELECTORS),
      declarations: isWrapper && !isNested ? [] : several(3, () => pick(declarations)),
      rules: inner ? randomRules({ below, pick, several }, declarations, depth + 1, isNested || !isWrapper) : [],
    }
  })
}

/** A small edit, which may or may not change the page. */
function edit({ below, pick }, rules, declarations) {
  const rule = pick(everyRule(rules))
  const move = (list) => list.splice(below(list.length), 0, ...list.splice(below(list.length), 1))
  const near = (list) => list[list.indexOf(rule.head) + pick([-1, 1])] ?? rule.head
  pick([
    () => move(rules),
    () => move(rules),
    () => move(rule.declarations),
    () => rule.declarations.splice(below(3), 1),
    () => rule.declarations.length > 0 && rule.declarations.splice(below(3), 1, pick(declarations)),
    () => rules.splice(below(rules.length), 0, structuredClone(pick(rules))),
    () => (rule.head = near([WRAPPERS, NESTED, SELECTORS].find((list) => list.includes(rule.head)))),
  ])()
}

const minify = (css) =>
  transform({
    filename: '',
    code: Buffer.from(css),
    minify: true,
    errorRecovery: true,
    targets: { chrome: 111 << 16 },
  }).code.toString()

describeInBrowser('against Chromium', () => {
  let browser
  let page
  beforeAll(async () => {
    browser = await launchBrowser()
    page = await browser.newPage({ viewport: { width: 500, height: 500 } })
  })
  afterAll(() => browser.close())

  /** Those of the pairs that Chromium tells apart. */
  async function differing(pairs, properties = PROPERTIES) {
    const styles = await computedStyles(page, pairs.flat(), properties)
    return pairs.filter((_, index) => styles[2 * index] !== styles[2 * index + 1])
  }

  test('seeded pairs that are called the same have the same computed styles', async () => {
    const random = randomOf(SEED)
    const pairs = Array.from({ length: RUNS }, () => {
      const declarations = random.several(2, () => random.pick(FAMILIES)).flat()
      const rules = randomRules(random, declarations)
      const edited = structuredClone(rules)
      random.several(2, () => edit(random, edited, declarations))
      return [print(rules), random.below(3) === 0 ? minify(print(edited)) : print(edited)]
    }).filter(([before, after]) => before !== after)
    const same = pairs.filter(([before, after]) => compare(before, after).isSame)
    expect(same.length).toBeGreaterThan(RUNS / 10)
    expect(await differing(same)).toEqual([])
    // The page does show edits of these kinds.
    expect((await differing(pairs.filter((pair) => !same.includes(pair)).slice(0, 30))).length).toBeGreaterThan(5)
  })

  test('declarations that are called the same are, also over an earlier one', async () => {
    const pairs = FAMILIES.flatMap((family) =>
      family.flatMap((first, index) =>
        family
          .slice(index + 1)
          .flatMap((second) => [
            [first, second].map((text) => `.b{${text}}`),
            [`.b{${first};${second}}`, `.b{${second}}`],
            [`.b{${second};${first}}`, `.b{${first}}`],
          ]),
      ),
    ).map((pair) => pair.map((css) => `:root{--m:3px;--c:green}${css}`))
    const same = pairs.filter(([before, after]) => compare(before, after).isSame)
    expect(same.length).toBeGreaterThan(200)
    expect(await differing(same)).toEqual([])
  })

  test("the engine's flat CSS styles a page as Chromium's own nesting does", async () => {
    const random = randomOf(SEED)
    const heads = SELECTORS.filter((selector) => !/:-moz|before|:has/.test(selector))
    // No `:has()` may stand in another. Under a rule with no declarations, Tailwind takes a bare `&` for the list itself.
    const nested = NESTED.filter((selector) => !/::|:has|^&$/.test(selector))
    const levels = [heads, nested, [...nested, ':has(> &)', 'div:has(&)']]
    let count = 0
    const rule = (depth) => {
      const own = random.below(4) > 0 || depth === 2 ? `order:${++count};` : ''
      const inner = depth < 2 ? random.several(2, () => rule(depth + 1)).join('') : ''
      const head =
        depth > 0 && random.below(6) === 0
          ? '@media screen'
          : random.several(2, () => random.pick(levels[depth])).join()
      return `${head}{${own}${inner}${random.below(5) === 0 ? `order:${++count};` : ''}}`
    }
    const pairs = [['.a,#x{top:0;&{order:1}}.a.a{order:2}']]
    pairs[0].push(await weft(`@theme {} ${pairs[0][0]}`))
    for (let run = 0; run < RUNS / 2; run++) {
      const css = random.several(3, () => rule(0)).join('')
      pairs.push([css, await weft(`@tailwind utilities; @theme {} ${css}`)])
    }
    expect(pairs.filter(([, flat]) => flat.includes('&'))).toEqual([])
    expect((await differing(pairs, ['order'])).sort((a, b) => a[0].length - b[0].length).slice(0, 1)).toEqual([])
  })

  test('the tables of shorthands and of initial values are right', async () => {
    const { longhands, wrong } = await page.evaluate(
      (initials) => {
        const [first, second] = [0, 1].map(() => document.head.appendChild(document.createElement('meta')))
        const names = Object.keys(first.style).filter((key) => !/^(?:webkit|all$|\d)/i.test(key))
        const longhandsOf = (name) => ((first.style.cssText = `${name}:initial`), [...first.style])
        const longhands = names
          .map((key) => key.replace(/[A-Z]/g, '-$&').toLowerCase())
          .map((name) => [name, longhandsOf(name)])
        const wrong = initials.filter(([name, value]) => {
          first.style.cssText = `${name}:initial`
          second.style.cssText = `${name}:${value}`
          return getComputedStyle(first).getPropertyValue(name) !== getComputedStyle(second).getPropertyValue(name)
        })
        return { longhands, wrong }
      },
      [...INITIAL_VALUES],
    )
    expect(wrong).toEqual([])
    // What a later Chromium adds, and other browsers lack, must not fail the test.
    const isInSafari = (name) =>
      !![compatibility.css.properties[name]?.__compat.support.safari].flat()[0]?.version_added
    const known = longhands.filter(([name]) => longhandsOf(name).length > 1)
    expect(known.length).toBeGreaterThan(60)
    const missing = known.flatMap(([name, parts]) =>
      parts
        .filter((part) => !longhandsOf(name).includes(part.replace(/^-webkit-(.*)-[xy]$/, '$1')))
        .map((part) => `${name} ${part}`),
    )
    expect(missing.filter((text) => isInSafari(text.split(' ')[1]))).toEqual([])
  })
})
