import { describe, expect, test } from 'vitest'
import { LIMITS } from '../../../core/limits'
import { extractCandidates } from '../../../core/scan/extract'

const r = String.raw

/** Each row: the extension, the source, what must be found, and what must not. */
function check(rows) {
  test.each(rows)('%s: %s', (extension, source, found, absent = '') => {
    const candidates = extractCandidates(source, { extension })
    expect(found.split(' ').filter((name) => name && !candidates.includes(name))).toEqual([])
    expect(absent.split(' ').filter((name) => candidates.includes(name))).toEqual([])
  })
}

describe('the shapes of a class', () => {
  const classes =
    r`flex -mt-1.5 w-1/2 from-10% flex! !flex md:!-m-1 2xl:grid *:p-1 **:p-1 @container @md:flex @[1px]:flex
    bg-black/[.5] bg-[#08c]/50 w-(--wide) text-(length:--x)/(--y) [color:red] [--tone:a_b]! [&>*]:flex md:[&_[a='b']]:flex
    group-[.open]/menu:block bg-[url('a(1).png')] content-[']'] content-['a\_b'] content-['→é日本'] content-['$']
    tw-flex -tw-mt-2 hover:!tw-p-1 focus__flex hover_[color:red] [&>p]_flex Button nav_Item _private text-größe
    each-['italic;focus:grid'] each-["[font-family:'verdana']"] each-[italic;focus:grid] each-[[font-family:'verdana']]
    each-[a{b;c}] each-['each-['before:content-['$']']'] each-['before:content-['$']']`.split(/\s+/)

  test.each(['tsx', 'html', 'vue', 'mdx', 'json', 'php', 'pug'])('are all found in %s', (extension) => {
    for (const delimiter of ['"', '`', ' ']) {
      const missing = classes.filter(
        (name) => !extractCandidates(delimiter + name + delimiter, { extension }).includes(name),
      )
      expect(missing).toEqual([])
    }
  })
})

describe('scripts', () =>
  check([
    [
      'js',
      'f(container, table); a.filter(b); x = [grid, 1]; if (!hidden) return flex;',
      '',
      'container table filter grid hidden !hidden flex',
    ],
    ['js', 'a?b:["w-[1px]","p-1 p-2"],c=d?"mt-1":e["mt-2"]', 'w-[1px] p-1 p-2 mt-1 mt-2'],
    ['js', 'x ? y :[z,"gap-1"] ; /["]/.test("gap-2")', 'gap-1 gap-2'],
    ['js', '`mt-7${a}pb-9 bg-${b}-500 bg-[url(${c})]`', 'mt-7 pb-9', 'bg- bg-[url(${c})]'],
    ['js', '// The server adds bg-red-500, items-center and pb-9', 'bg-red-500 items-center pb-9'],
    ['js', 'join({ hidden: a }, {flex: b,grid: c}, [table: d])', 'hidden flex grid table'],
    ['js', 'x = clsx({hidden:!a,flex:b,italic}); y = {table:1,grid:2}', 'hidden flex italic', 'table grid'],
    ['jsx', '<a className={cn("p-1",{underline:a},f(table,b))} b={{grid:1}} />', 'p-1 underline', 'table grid'],
    ['jsx', '<a className={container} b={`${table}`} />', '', 'container table'],
    ['json', r`{"a":["p-1","w-1\/2"],"b":"\u003cp class=\u0022[\u0026\u003ep]:flex\u0022"}`, 'p-1 w-1/2 [&>p]:flex'],
  ]))

describe('a class in a string is read as its value', () =>
  check([
    ['js', r`"after:content-['\\2192']"`, r`after:content-['\2192']`],
    ['js', r`'before:content-[\'x\']'`, "before:content-['x']"],
    ['js', r`"before:content-[\"\"]"`, 'before:content-[""]'],
    ['js', r`"pl-5\tpr-6\npt-8\r\ntable\x20flex\u0020grid"`, 'pl-5 pr-6 pt-8 table flex grid'],
    ['js', r`"content-['\u2192\xe9\u{1F600}'] text-gr\xf6\xdfe"`, "content-['→é😀'] text-größe"],
    ['js', '"p-1 bg-red-\\\n500 text-\\\r\nlg"', 'p-1 bg-red-500 text-lg'],
    ['js', r`"<p class=\"mt-1 mt-2\">"`, 'mt-1 mt-2'],
    ['js', r`'<p class="content-[\'x\']">'`, "content-['x']"],
    ['jsx', r`<p className="p-1 content-['a\_b']" />`, r`content-['a\_b']`, "content-['a_b']"],
    ['js', "String.raw`content-['a\\_b']`", r`content-['a\_b']`, "content-['a_b']"],
    ['html', '<p class="[&amp;&gt;p]:flex content-[&#39;a&#x27;]">', "[&>p]:flex content-['a']"],
    ['html', '<p data-x="{&quot;a&quot;:&quot;p-1 p-2&quot;}">', 'p-1 p-2'],
  ]))

describe('templates', () =>
  check([
    ['html', '<p class=flex><a class=w-1.5 id=table><script>f(container)</script>', 'flex w-1.5', 'table container'],
    ['html', '<a [class.flex]="a" [class.md:w-[1px]]="b" [ngClass]="{hidden:c}">', 'flex md:w-[1px] hidden'],
    [
      'vue',
      `<a :class="{hidden:!a,'p-1':b}" :outline="c" v-bind:class="[{ italic:d }]">`,
      'hidden p-1 italic',
      'outline',
    ],
    ['vue', '<template lang="pug">\na.flex.p-1(href="x")\n</template>', 'flex p-1'],
    ['svelte', '<a class:flex>', 'flex'],
    ['svelte', '<a class:flex={a} class:md:w-[1px]={b} class:hidden class="p-1{c}">', 'flex md:w-[1px] hidden p-1'],
    ['md', 'A [link]{.underline .p-1} and `mt-1`', 'underline p-1 mt-1'],
    ['pug', 'a.flex.p-1.5.m-1.2xl:grid#id.w-[1px](class="mt-1") text', 'flex p-1.5 m-1 2xl:grid w-[1px] mt-1'],
    ['haml', '%a.flex.p-1{ class: "mt-1" }\n.grid= title', 'flex p-1 mt-1 grid'],
    ['slim', 'a.flex.p-1[href="x"]\n.grid class="mt-1"', 'flex p-1 grid mt-1'],
    [
      'rb',
      '%w[flex p-1] + %w(grid w-[1px]) + %w[[&>p]:p-2 block] + "mt-1#{a}" + [:italic]',
      'flex p-1 grid w-[1px] [&>p]:p-2 block mt-1 italic',
    ],
    ['heex', '<a class={~w(flex p-1)}>', 'flex p-1'],
    ['cljs', '[:div#id.flex.p-1 {:class [:grid :hover:mt-1]}]', 'flex p-1 grid hover:mt-1'],
    ['php', `<a class="@if($a)flex @endif<?= $b ?>p-1" @class(['grid'=>$c])>`, 'flex p-1 grid'],
    ['twig', '<a class="{% if a %}flex{% else %}grid{% endif %}">', 'flex grid'],
    ['cshtml', '<a class="@@md:flex lg:@@sm:p-1">', '@md:flex lg:@sm:p-1'],
  ]))

describe("a class that touches a template's tag", () => {
  const openers = `[% IF a %]|[%- a -%]|[%+ a %]|[* a *]|@if(a)|@endif|@(a)|@Model.B|#if(a)|#end|#{a}|$a|$!a|$(a)|[#if a]|[/#if]
    |[=a]|[@b/]|[[if .A]]|[(a)]|((a))|%%b%%|%s|%(a)s|<%= a %>|<?= $a ?>|{% if a %}|{{ a }}|{if $a}|<#if a>|\${a}`
  const closers = `[% a %]|[%a%]|[% a -%]|[* a *]|@if(a)|@if(a == "b")|#if(a):|[#if a]|[/#if]|[[end]]|[+a+]|%%b%%|<% end %>|{{ a }}`
  const tagsIn = (list) => [...list.split(/\s*\|/), '*|IF:A|*']
  const names = ['gap-13', 'italic', 'w-[3px]', 'w-[50%]', 'md:p-1.5', '@md:flex', '[&>p]:flex', 'from-10%', '-mt-1']

  test.each(['html', 'tx', 'php', 'cshtml', 'ftl', 'twig', 'erb', 'py', 'vue'])('is found in %s', (extension) => {
    const lists = names.flatMap((name) => [
      ...tagsIn(openers).map((tag) => [name, `grid ${name}${tag} block`]),
      ...tagsIn(closers).map((tag) => [name, `grid ${tag}${name}`]),
      [name, `@if(a)${name}@endif`],
      [name, `[%a%]${name}[% b %]`],
    ])
    const missed = lists.filter(
      ([name, list]) => !extractCandidates(`<a class="${list}">`, { extension }).includes(name),
    )
    expect(missed.map(([, list]) => list)).toEqual([])
  })

  check([
    ['tt', '[% IF a %]flex[% ELSE %]grid[%- END %]', 'flex grid'],
    ['go', r`fmt.Sprintf("<a class=\"grid gap-13%s\">", a)`, 'gap-13'],
    ['html', '<a class="$table #grid @flex p-1"> table$a f(a)hidden', 'p-1', 'table grid flex hidden'],
    ['vue', '<a :class="table[a]">', '', 'table'],
    ['js', `'<a class="table$a f(a)grid">'`, '', 'table grid'],
  ])
})

describe('variables', () =>
  check([
    ['js', r`f("var(--a,--b)", "w-(--c)", "--d: 1", "--e-1\.5", "card--wide")`, r`--a --b --c --d --e-1\.5`, '--wide'],
    ['css', '.flex { color: var(--color-red-500); display: grid }', '--color-red-500', 'flex grid'],
    ['.SCSS', '.a { @apply flex ; top: var(--top) }', '--top', 'flex'],
  ]))

describe('encodings', () => {
  const text = `flex\r\n\tcontent-['é']`
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le')
  test.each([
    ['a string', text],
    ['a string with a byte-order mark', `\ufeff${text}`],
    ['UTF-8', new TextEncoder().encode(text)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', utf16],
    ['UTF-16BE', Buffer.from(utf16).swap16()],
    ['Latin-1', Buffer.from(text, 'latin1')],
  ])('%s', (_, source) => expect(extractCandidates(source).sort()).toEqual(["content-['é']", 'flex']))

  test('a class saved in two encodings is given once', () => {
    const mixed = Buffer.concat([Buffer.from("content-['é'] "), Buffer.from("content-['é']", 'latin1')])
    expect(extractCandidates(mixed)).toEqual(["content-['é']"])
  })
})

test('gives each candidate once, and nothing from an earlier call', () => {
  expect(extractCandidates('flex p-1 flex constructor __proto__ p-1').sort()).toEqual([
    '__proto__',
    'constructor',
    'flex',
    'p-1',
  ])
  expect(extractCandidates('p-1')).toEqual(['p-1'])
  expect(extractCandidates('')).toEqual([])
  expect(extractCandidates(new Uint8Array())).toEqual([])
})

test('skips a candidate past the length limit', () => {
  const ofLength = (length) => `w-[${'é'.repeat(length - 4)}]`
  const source = `${ofLength(LIMITS.candidateLength)} ${ofLength(LIMITS.candidateLength + 1)} ${'a'.repeat(1e5)} flex`
  expect(extractCandidates(source).sort()).toEqual(['flex', ofLength(LIMITS.candidateLength)])
})
