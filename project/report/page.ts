import type { Report } from './data'
import { showReport } from './page-script'

const STYLE = `
:root { color-scheme: light dark; --ink: #1b2230; --soft: #566074; --page: #fff; --panel: #f3f5f9; --line: #d5dae4; --bar: #b9d2fb; --link: #1750b5 }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e7ebf3; --soft: #a3aec2; --page: #12161e; --panel: #1c222e; --line: #343d4f; --bar: #27497f; --link: #8fb8ff }
}
* { box-sizing: border-box }
body { max-width: 70rem; margin: 0 auto; padding: 1.5rem; background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif }
h1 { margin: 0 0 .75rem; font-size: 1.5rem }
h2 { margin: 1.75rem 0 .5rem; font-size: 1.1rem }
p { margin: .5rem 0; color: var(--soft) }
ul { margin: 0; padding: 0; list-style: none }
code, pre { font: 13px/1.7 ui-monospace, monospace; overflow-wrap: anywhere }
pre { margin: 0; white-space: pre-wrap }
button, input { padding: .4rem .75rem; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); color: inherit; font: inherit }
button { cursor: pointer; text-align: left }
input { width: 100% }
:focus-visible { outline: 2px solid var(--link); outline-offset: 1px }
#sheets { display: flex; flex-wrap: wrap; gap: .5rem }
#sheets button { display: grid; background: none }
#sheets [aria-pressed=true] { border-color: var(--link); background: var(--panel) }
.two { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr)); gap: 0 2rem }
.row, summary { display: flex; gap: 1rem; align-items: baseline; padding: .1rem .5rem }
.row > :first-child, summary > :first-child { flex: 1; min-width: 0 }
.row > span, summary > span { min-width: 4.5rem; text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
.bar { margin-bottom: 2px; border-radius: 3px; background: linear-gradient(to right, var(--bar) var(--share), var(--panel) 0) }
details { border-bottom: 1px solid var(--line) }
summary { padding-block: .25rem; cursor: pointer }
summary:hover, details[open] { background: var(--panel) }
summary code { color: var(--link) }
summary code::before { content: '▸ ' / ''; color: var(--soft) }
[open] > summary code::before { content: '▾ ' / '' }
details > div { padding: .25rem .5rem .75rem 1.5rem }
details ul { max-height: 14rem; overflow: auto }
#more, li > button { margin-top: .5rem }
#warnings li { margin-bottom: .5rem }
#warnings li > :first-child { display: block; color: var(--soft) }
`

const BODY = `
<h1>CSS report</h1>
<nav id="sheets" aria-label="Stylesheets"></nav>
<p id="total"></p>
<div class="two">
  <section><h2>By folder and package</h2><ul id="folders"></ul></section>
  <section><h2>By variant</h2><ul id="variants"></ul></section>
</div>
<h2><label for="search">Classes</label></h2>
<input id="search" type="search" placeholder="Search for a class or a file" autocomplete="off" spellcheck="false">
<p id="count" role="status"></p>
<div id="classes"></div>
<button id="more">Show more</button>
<div class="two">
  <section><h2>Unused theme variables</h2><ul id="variables"></ul></section>
  <section><h2>Class warnings</h2><ul id="warnings"></ul></section>
</div>
`

/** One file that fetches nothing. The data is JSON, and the script sets it as text only. */
export function toPage(report: Report): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>CSS report</title>
<style>${STYLE}</style>
<body>
<main>${BODY}</main>
<script type="application/json" id="data">${JSON.stringify(report).replaceAll('<', '\\u003c')}</script>
<script>(${showReport})()</script>
</html>
`
}
