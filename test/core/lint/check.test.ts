import { describe, expect, test } from 'vitest'
import { lint, rootOf } from './lint'

const root = await rootOf()
const page = (classes, more = '') => ({
  '/page.jsx': `export default () => (\n  <p className={\`${classes}\`} />\n)\n${more}`,
})
const messages = (...args) => lint(...args).map(({ message }) => message)

describe('a misspelt class', () => {
  test('is named at its place, once in a file', () => {
    const [warning, ...rest] = lint(page('flex itmes-center itmes-center'), [root])
    expect(warning).toMatchObject({
      id: 'misspelt-class',
      severity: 'warning',
      message: 'The class `itmes-center` gives no CSS. Did you mean `items-center`?',
      location: { file: '/page.jsx', line: 2, column: 23 },
    })
    expect(warning.location.frame).toMatch(/ \^{12}$/m)
    expect(rest).toEqual([])
  })

  test.each([
    ['hvoer:flex', 'hover:flex'],
    ['md:hover:undreline', 'md:hover:underline'],
    ['group-hovr:block', 'group-hover:block'],
    ['dakr:bg-black', 'dark:bg-black'],
    ['felx', 'flex'],
    ['flx', 'flex'],
    ['hiden', 'hidden'],
    ['absolut', 'absolute'],
    ['realtive', 'relative'],
    ['item-center', 'items-center'],
    ['items-centre', 'items-center'],
    ['itemscenter', 'items-center'],
    ['justify-beetween', 'justify-between'],
    ['font-blod', 'font-bold'],
    ['flex-cols', 'flex-col'],
    ['grid-col-3', 'grid-cols-3'],
    ['rounded-ful', 'rounded-full'],
    ['text-lx', 'text-xl'],
    ['bsolute', 'absolute'],
    ['tems-center', 'items-center'],
    ['text-smm', 'text-sm'],
    ['bg-grey-500', 'bg-gray-500'],
    ['bg-rde-500/50', 'bg-red-500/50'],
    ['bg-red500', 'bg-red-500'],
    ['bg-red-5000', 'bg-red-500'],
    ['txet-[13px]', 'text-[13px]'],
    ['[&>p]:itmes-center!', '[&>p]:items-center!'],
    ['data-[open]:hvoer:w-[1px]', 'data-[open]:hover:w-[1px]'],
    ['[&>p]:hvoer:[&>a]:flex', '[&>p]:hover:[&>a]:flex'],
    ['-tranlsate-x-1/2', '-translate-x-1/2'],
  ])('%s', (written, meant) => {
    expect(messages(page(written), [root])).toEqual([
      `The class \`${written}\` gives no CSS. Did you mean \`${meant}\`?`,
    ])
  })

  test("is corrected to the project's own names", async () => {
    const own = await rootOf(`@import "tailwindcss" prefix(tw); @theme { --color-primary: red }
      @utility sticky-header { top: 0 } @custom-variant midnight (&:is(.midnight *));`)
    const found = messages(page('tw:bg-primray tw:sticky-haeder tw:midnigth:flex tw:bg-primary'), [own])
    expect(found.map((message) => message.split('`')[3])).toEqual([
      'tw:bg-primary',
      'tw:sticky-header',
      'tw:midnight:flex',
    ])
  })

  test('is not a name that people choose', () => {
    const names = `card btn btn-primary clock content contain collapsed fade show active hide lock black grids tables label
      inner title wrapper row col col-md-6 fs-1 fw-bold d-flex text-muted list-item-title icon-left nav-link is-hidden
      group group/item peer dark prose not-prose js-felx card__felx Flex border-box flex-box text-body table-rows
      bg-primary text-foreground bg-muted/50 ring-ring border-input animate-in fade-in-0 font-heading max-w-8xl toaster
      constructor __proto__ shadows filters outlined bordered roundedx-y selected static-page fixes h1 p1 mt1 sr md:border-1px next-left`
    expect(messages(page(names), [root])).toEqual([])
  })

  test('is not one that a stylesheet defines, or a selector looks for', async () => {
    expect(lint(page('felx'), [root], { otherCss: '.a > .felx:hover {}' })).toEqual([])
    expect(lint(page('hvoer:flex'), [root], { otherCss: String.raw`.hvoer\:flex {}` })).toEqual([])
    expect(lint(page('felx'), [await rootOf('@import "tailwindcss"; .felx { top: 0 }')])).toEqual([])
    expect(lint(page('felx'), [root, await rootOf('@import "tailwindcss"; @utility felx { top: 0 }')])).toEqual([])
    expect(lint(page('felx', 'document.querySelector(".felx")'), [root])).toEqual([])
    expect(lint(page('felx', 'document.querySelector(".felx-row")'), [root])).toHaveLength(1)
  })

  test('is not one that the stylesheet blocks', async () => {
    expect(
      lint(page('grid-cols-3'), [await rootOf('@import "tailwindcss"; @source not inline("grid-cols-3");')]),
    ).toEqual([])
  })
})

describe('an assembled class whose names stand whole in another file', () => {
  const BADGE = { 'badge.jsx': '<b className={`bg-${color}-500`} />' }

  test.each([
    ['safelist.txt', 'bg-red-500\nbg-blue-500'],
    ['colors.js', "export const ALL = ['bg-red-500', 'bg-blue-500']"],
    ['notes.js', '// bg-red-500 bg-blue-500'],
    ['colors.json', '{ "a": "bg-red-500", "b": "bg-blue-500" }'],
  ])('is no mistake if %s lists them', (file, text) => expect(lint({ ...BADGE, [file]: text }, [root])).toEqual([]))

  test.each([
    ['alert.jsx', '<p className="bg-red-500"><b className="bg-blue-500" /></p>'],
    ['tone.jsx', `const tone = ok ? 'bg-red-500' : 'bg-blue-500'; <p className={cn('flex', tone)} />`],
    ['one.js', "export default 'bg-red-500'"],
    ['node_modules/kit/index.js', "export default ['bg-red-500', 'bg-blue-500']"],
  ])('is not said to have no CSS if %s uses some', (file, text) => {
    const [{ message }] = lint({ ...BADGE, [file]: text }, [root])
    expect(message).toMatch(/styled only where it gives a name that stands whole elsewhere, such as `bg-\w+-500`/)
    expect(message).not.toContain('no CSS')
  })

  test('has no CSS if those names are no classes, or do not fit', () => {
    const other = "export default ['bg-rouge-500', 'bg-bleu-500', 'bg-red-400', 'bg-blue-400']"
    expect(lint({ ...BADGE, 'other.js': other }, [root])[0].message).toContain('gives it no CSS')
  })
})

describe('an assembled class', () => {
  test('is shown with the way to write it', () => {
    expect(lint(page('flex bg-${color}-500'), [root])).toMatchObject([
      {
        id: 'assembled-class',
        message: expect.stringMatching(
          /^The class `bg-\$\{color\}-500` is assembled at run time.*`bg-red-500`.*@source inline/,
        ),
        location: { line: 2, column: 23 },
      },
    ])
    expect(messages(page('w-[${width}px]'), [root])).toEqual([expect.stringContaining('CSS variable')])
  })

  test.each([
    'grid-cols-${n}',
    'md:p-${n}',
    '-mt-${n}',
    'text-${size}',
    'bg-red-${shade}',
    'bg-black/${alpha}',
    '${screen}:flex',
    'hover:${name}',
    'bg-${color}-${shade}',
    'col-span-${n}',
    'w-${n}/12',
    'text-${n}xl',
    'p${side}-4',
  ])('%s', (written) => expect(lint(page(written), [root])).toMatchObject([{ id: 'assembled-class' }]))

  test.each([
    'btn-${kind}',
    'row-${index}',
    'icon-${name}',
    '${block}-title',
    '${a}-${b}',
    'flex${on ? " a" : ""}',
    'text-${id}-label',
    'language-${name}',
    'h${level}',
  ])('is not %s', (written) => expect(lint(page(written), [root])).toEqual([]))

  test('is not one whose names are provided', async () => {
    const sources = page('bg-${color}-500')
    expect(lint(sources, [await rootOf('@import "tailwindcss"; @source inline("bg-{red,blue}-500");')])).toEqual([])
    expect(lint(sources, [root], { otherCss: '.bg-brand-500 {}' })).toEqual([])
    expect(lint(page('bg-${color}-500', '// bg-red-500, bg-blue-500'), [root])).toEqual([])
    expect(lint(page('bg-${color}-500', '// text-red-500'), [root])).toHaveLength(1)
  })
})

describe('a build with no root stylesheet', () => {
  test('gets one warning, at the first utility', () => {
    expect(lint({ ...page('card px-4 flex'), '/other.html': '<p class="mt-2">' }, [])).toMatchObject([
      {
        id: 'no-root-stylesheet',
        message: expect.stringMatching(/^`px-4`.*@import "tailwindcss"/),
        location: { file: '/page.jsx', line: 2, column: 23 },
      },
    ])
  })

  test('gets none for classes that are no utilities, or that other CSS defines', () => {
    expect(lint(page('card container hidden'), [])).toEqual([])
    expect(lint(page('px-4'), [], { otherCss: '.px-4 { padding: 0 1rem }' })).toEqual([])
  })
})

test('names are ignored by string or by pattern', () => {
  const sources = page('felx hvoer:flex bg-${color}-500')
  expect(lint(sources, [root], { ignore: ['felx', /^hvoer:/g, 'bg-${color}-500'] })).toEqual([])
  expect(lint(sources, [root], { ignore: ['fel', /^bg-/] })).toHaveLength(2)
  expect(lint(page('px-4'), [], { ignore: ['px-4'] })).toEqual([])
})
