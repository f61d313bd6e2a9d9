import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { findClassWords } from '../../../core/lint/find'
import { HOLE } from '../../../core/lint/words'

const wordsOf = (source, extension) => findClassWords(source, extension).map(([name]) => name)

/** Each row: the extension, the source, and the words of its class lists, with `…` for a hole. */
function check(rows) {
  test.each(rows)('%s: %s', (extension, source, expected) => {
    expect(wordsOf(source, extension).join(' ').replaceAll(HOLE, '…')).toBe(expected)
  })
}

describe('class lists', () =>
  check([
    ['html', `<p id="x" class="a b\n\tc"><p class='d a'>`, 'a b c d'],
    ['html', '<p class = "a b" title="c">', 'a b'],
    ['jsx', `<p className="a" iconClassName='b' title="c" />`, 'a b'],
    ['jsx', '<p className={open ? "a" : `b ${wide && "c"}`} title="d" />', 'a c b'],
    ['jsx', '<p className={["a", on && "b"].join(" ")} />', 'a b'],
    ['jsx', '<p className={"a " + (on ? "b" : "c")} />', 'a b c'],
    ['jsx', '<Tabs classNames={{ base: "a", "tab-list": ["b"] }} />', 'a b'],
    ['jsx', `<p>Don't</p><p className="content-['x'] a" />`, "content-['x'] a"],
    ['js', 'h("p", { className: "a", title: "b" }, "c")', 'a'],
    ['js', 'node.className = "a"; node.title = "b"', 'a'],
    ['js', 'node.className += " a"\nlog("b")', 'a'],
    ['js', 'node.setAttribute("class", "a b"); node.setAttribute("id", "c")', 'a b'],
    ['js', 'node.classList.add("a", "b"); node.classList.toggle("c", on); node.classList.contains("d")', 'a b c'],
    ['js', 'cn("a", ["b", { "c d": on, e: "f" }], clsx("g"))', 'a b c d g'],
    ['js', 'twMerge("a"); twJoin("b"); cx("c"); classNames("d"); classnames("e")', 'a b c d e'],
    ['ts', 'cva("a", { variants: { size: { "x-large": "b" } }, defaultVariants: { size: "c" } })', 'a b'],
    ['ts', 'tv({ slots: { icon: ["a"] }, compoundVariants: [{ size: ["b"], class: { icon: "c" } }] })', 'a c'],
    ['ts', 'cva<Props>("a")', 'a'],
    ['js', String.raw`const html = "<p class=\"a b\">"`, 'a b'],
    ['vue', `<p class="a" :class="['b', { 'c': kind === 'd' }]" active-class="e">`, 'a b c e'],
    ['svelte', '<p class="a {on ? `b` : ``}" class={["c"]}>', 'a c'],
    ['astro', '<p class:list={["a", { "b": on }]}>', 'a b'],
    ['html', `<p [ngClass]="{ 'a': on }" [class]="'b'">`, 'a b'],
    ['jsx', '<p classList={{ "a": on() }} />', 'a'],
    ['twig', '<p class="a {% if on %}b{% endif %} {{ more }}">', 'a b'],
    ['mdx', '<p className="a" />\n\n```html\n<p class="b">\n```\n\nWrite `class="c"`.', 'a'],
  ]))

describe('strings that are not class lists', () =>
  check([
    ['jsx', '<p className={size === "a" ? "b" : "c" !== kind && "d"} />', 'b d'],
    ['jsx', '<p className={cn(t("a"), styles["b"], styles?.["c"], css`d`)} />', ''],
    ['js', 'cn(["a", "b"].includes(kind) && "c", "d" in options && "e")', 'c e'],
    ['js', 'cn({ small: "a", "x-large": "b" }[size])', ''],
    ['js', 'const subclass = "a"; errorClass = "b"; if (node.className === "c") scan("d")', ''],
    ['js', '// <p class="a">\n/*\n * cn("b")\n */\nf() // cn("c")', ''],
    ['js', '/*\nconst old = cn("a")\n*/\ncn("b")', 'b'],
    ['html', '<!--\n<p class="a">\n-->\n<p class="b">', 'b'],
    ['jsx', '<a href="/*" className="a" />\n<a className="b" accept="*/*" />', 'a b'],
    ['js', 'cn("a", /* "b" */ "c" // "d"\n)', 'a c'],
    ['md', '<p class="a">', ''],
    ['json', '{ "className": "a" }', ''],
  ]))

describe('holes', () =>
  check([
    ['jsx', '<p className={`a bg-${color}-500 ${more}`} />', 'a bg-…-500'],
    ['jsx', '<p className={`bg-${dark ? "black" : "white"}`} />', 'bg-…'],
    ['jsx', '<p className={"a bg-" + color} />', 'a bg-…'],
    ['jsx', '<p className={"bg-" + color + "-500 a"} />', 'bg-… …-500 a'],
    ['jsx', '<p className={prefix + "-a b"} />', '…-a b'],
    ['js', '`<p class="a w-${size}">`', 'a w-…'],
    ['js', `'<p class="a w-' + size + '">'`, 'a w-…'],
    ['svelte', '<p class="a w-{size}">', 'a w-…'],
    ['html', '<p class="w-{{ size }} h-<%= size %> p-<?= $size ?>">', 'w-… h-… p-…'],
  ]))

test('a word knows its place in the decoded text', () => {
  const text = 'é\r\n<p className={`a\tbg-${color}-500`} />'
  for (const source of [text, `\ufeff${text}`, Buffer.from(`\ufeff${text}`, 'utf16le'), Buffer.from(text, 'latin1')]) {
    const written = findClassWords(source, 'jsx').map(([, start, end]) => text.slice(start, end))
    expect(written).toEqual(['a', 'bg-${color}-500'])
  }
})

test('any text gives words that lie inside it', () => {
  const pieces = [
    ...'"\'`(){}[]\\+,:=\n a',
    '${',
    'class=',
    'className=',
    ':class="',
    'cn(',
    'cva(',
    '/*',
    '//',
    '<!--',
  ]
  const sources = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((parts) => parts.join(''))
  const property = fc.property(sources, fc.constantFrom('jsx', 'mdx'), (source, extension) =>
    findClassWords(source, extension).every(([, start, end]) => start >= 0 && start < end && start <= source.length),
  )
  fc.assert(property, { seed: 1, numRuns: 5000 })
})

// With quadratic time, any of these would run for many minutes.
test.each([
  'cn(',
  'cn(`${',
  'class="',
  'class="{',
  "class='",
  'className={',
  'class:',
  'cn("a"+',
  '\n/* ',
  '<!--',
  '\n```a',
  '{',
])('reads a long run of %j', (piece) => {
  for (const extension of ['jsx', 'mdx'])
    expect(wordsOf(`<p class="first">${piece.repeat(1e6 / piece.length)}`, extension)[0]).toBe('first')
})
