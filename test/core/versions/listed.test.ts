import { expect, it } from 'vitest'
import { PROJECTS } from './projects'
import { classesOf, expectSameLines, ourCss, releaseCss } from './releases'

/** The releases take seconds for each of these, so only `npm run test:older` has them. */
const LARGE =
  /^(?:its own default|all modules|colours with no|an extended theme|one list|dark mode by|a selector as|every \w+ flag|flags under|Internet Explorer$|Tailwind UI|daisyUI|odd keys)/
const CASES = PROJECTS.filter(({ name }) => import.meta.env.MODE === 'all' || !LARGE.test(name))

const LATER_CLASSES = 'grow shrink-0 text-slate-500 aspect-square w-[3px] bg-black/50 !flex ms-1 underline-offset-1'
const VARIANTS =
  'hover focus active first disabled group-hover peer-hover dark print motion-safe before sm md sm:hover hover:sm'

/** What the release has, and what may have lain dead in a project's markup. */
function candidatesFor(css) {
  const classes = classesOf(css)
  const sample = classes.filter((name, index) => index % 17 === 0 && !name.includes(':'))
  const varied = VARIANTS.split(' ').flatMap((variant) => sample.map((name) => `${variant}:${name}`))
  return [...classes, ...varied, ...sample.map((name) => `-${name}`), ...LATER_CLASSES.split(' ')].reverse()
}

it.each(CASES)('gives the CSS of Tailwind $version for $name', async ({ version, config, css }) => {
  const expected = await releaseCss(version, config, css)
  expect(expected).toContain('{')
  expectSameLines(await ourCss(version, config, candidatesFor(expected), css), expected)
})
