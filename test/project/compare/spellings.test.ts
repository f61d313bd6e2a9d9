import { describe, expect, test } from 'vitest'
import { compare } from './support'

const r = String.raw
/** Each line has two stylesheets, or two lists of declarations, around ` || `. */
const pairs = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(' || ').map((side) => (side.includes('{') ? side.trim() : `.a{${side.trim()}}`)))

const SAME = {
  values: r`
    top: 1px; top: 0 !important || top: 0 !important
    color: #FFF || color: rgb(255 255 255)
    color: rgb(0 0 0 / 0.1) || color: #0000001a
    color: hsla(0, 0%, 100%, .5) || color: rgba(255, 255, 255, 50%)
    color: oklch(0.623 0.214 259.815) || color: lab(54.1736% 13.3369 -74.6839)
    color: oklch(55.1% 0.027 264.364) || color: #6a7282
    color: color-mix(in srgb, red 50%, transparent) || color: #ff000080
    --o: 1; color: #fff; color: rgba(255, 255, 255, var(--o)) || --o: 1; color: rgb(255 255 255 / var(--o, 1))
    width: calc(1 / 3 * 100%) || width: 33.3333%
    width: calc(1rem * calc(1 - var(--x))) || width: calc((1 - var(--x))*1rem)
    width: clamp(1rem, 2vw, 3rem) || width: max(1rem, min(2vw, 3rem))
    :root{--s:4px}.a{top:calc(var(--s) * 0);left:calc(var(--s) * 1)} || :root{--s:4px}.a{top:0;left:var(--s)}
    border-radius: calc(infinity * 1px) || border-radius: 2147483647px
    transition-duration: 150ms; width: 16px || transition-duration: .15s; width: 1pc
    font: bold 1rem/2 "Open Sans", serif || font: 700 1rem / 2 Open Sans,serif
    background-color: transparent || background-color: initial
    font-family: system-ui, Roboto, Arial || font-family: system-ui, -apple-system, BlinkMacSystemFont, Segoe UI, Roboto, Noto Sans, Ubuntu, Cantarell, Helvetica Neue, Arial
    content: '\2014' || content: "—"
    transform: translateX(0px) rotateZ(0deg) || transform: translate(0)rotate(0)
    background-image: linear-gradient(to bottom, red 0%, blue 100%) || background-image: linear-gradient(red, #00f)
    src: url(./font.3f2a9c1b.woff2) || src: url("font.77aa01ce.woff2")
    --x: ; || --x:;`,
  shorthands: r`
    margin: 1px 2px || margin-top: 1px; margin-right: 2px; margin-bottom: 1px; margin-left: 2px
    inset: 0 || top: 0px; right: 0; bottom: 0; left: 0
    border: 0 solid #eee || border-width: 0; border-style: solid; border-color: #eee
    padding: 1px; padding-left: 2px || padding: 1px 1px 1px 2px
    flex: 1 1 0% || flex: 1
    transition: color 1s, top 1s; transition-delay: 2s || transition: color 1s 2s, top 1s ease 2s
    animation: spin 1s linear infinite || animation: 1s linear infinite spin
    background: transparent || background: 0 0
    grid-column: span 2 / span 2 || grid-column-start: span 2; grid-column-end: span 2`,
  fallbacks: r`
    color: red; color: blue || color: blue
    height: 100vh; height: 100dvh || height: 100dvh
    width: -moz-fit-content; width: fit-content || width: fit-content
    display: -webkit-box; display: -ms-flexbox; display: flex; -webkit-box-pack: end; justify-content: end || display: flex; justify-content: end
    user-select: none || -webkit-user-select: none; -moz-user-select: none; user-select: none
    ::-moz-placeholder{top:0}::placeholder{top:0} || ::placeholder{top:0}
    @supports ((-webkit-hyphens:none) and (not (margin-trim:inline))) or ((-moz-orient:inline) and (not (color:rgb(from red r g b)))){*{--tw-a:0}}.a{top:var(--tw-a)} || .a{top:var(--tw-a)}
    .a{color:red;@supports (color:color-mix(in lab,red,red)){color:blue}} || .a{color:blue}`,
  rules: r`
    .a{top:0}.b{top:0} || .b,.a{top:0}
    .a{top:0}.b{left:0} || .b{left:0}.a{top:0}
    @scope (.a){.b{&:hover{top:0}}} || @scope(.a){.b:hover{top:0}}
    ._a_1x2y3_1{top:0}p.svelte-1abc23{top:0} || ._a_9z8y7_3{top:0}p.svelte-xyz987{top:0}
    .a{top:0}#b{top:1px} || #b{top:1px}.a{top:0}
    p{top:0}a{top:1px} || a{top:1px}p{top:0}
    .a::before{top:0}.b::after{top:1px} || .b:after{top:1px}.a:before{top:0}
    .a{top:0}.b{top:1px}.a{top:0} || .b{top:1px}.a{top:0}
    .a,#b{& p{top:0}} || :is(.a,#b) p{top:0}
    .a,.b{&:hover{top:0}} || .a:hover,.b:hover{top:0}
    .dark .a{top:0} || .a:is(.dark *){top:0}
    .a:is(.b *):is(.c *){top:0} || :is(.c .a:is(.b *)){top:0}
    *:nth-child(even)[a='b']{top:0} || [a=b]:nth-child(2n){top:0}
    .\32xl\:a{top:0} || .\32 xl\:a{top:0}
    @media (width >= 40rem){.a{top:0}} || @media (min-width:40rem){.a{top:0}}
    @media (width < 40rem){.a{top:0}} || @media not all and (min-width:40rem){.a{top:0}}
    @media print{@media (hover:hover){.a{top:0}}} || @media print and (hover:hover){.a{top:0}}
    @media (width<1px){.a{top:0}}@media (width>=1px){.b{top:1px}} || @media (width>=1px){.b{top:1px}}@media (width<1px){.a{top:0}}
    @layer a,b;@layer b{.a{top:0}}@layer a{.b{top:1px}} || @layer a{.b{top:1px}}@layer b{.a{top:0}}
    @layer a{.a{top:0}}@layer b{.b{left:0}} || @layer b{.b{left:0}}@layer a{.a{top:0}}
    @layer a{.a{top:0}.b{top:1px}} || @layer a{.a{top:0}.b.b{top:1px}}`,
  definitions: r`
    @tailwind preflight;.a{top:0} || .a{top:0}
    @font-face{font-family:"A B";font-weight:normal;src:local("A B"),url(a-Cx_9qL2b.woff2) format("woff2");unicode-range:U+0000-00FF, U+0131} || @font-face{font-family:A B;font-weight:400;src:local(A B),url(a-B7xKpQ1z.woff2)format(woff2);unicode-range:U+??,u+131}
    @keyframes k{from{top:0}to{top:0}} || @-webkit-keyframes k{0%,100%{top:0}}@keyframes k{0%,100%{top:0}}
    @property --tw-a{syntax:"*";inherits:false}.a{top:var(--tw-a,0)} || .a{top:var(--tw-a,0)}
    .a{--bg-opacity:1;opacity:var(--bg-opacity)} || .a{--tw-bg-opacity:1;opacity:var(--tw-bg-opacity)}
    @charset "utf-8";@import "x.css";.a{top:0} || @import url(x.css);.a{top:0}@import "late.css";`,
}

const DIFFERENT = {
  values: r`
    color: #3b82f6 || color: #3b82f7
    color: oklch(50% 0.1 20) || color: oklch(50% 0.1 21)
    z-index: 9999998 || z-index: 9999999
    width: 5 || width: 5px
    width: calc(1px + 2px) || width: calc(1px+2px)
    width: calc(var(--x)) || width: var(--x)
    --x: 1px + 2px; top: calc(var(--x) * 2) || --x: 1px + 2px; top: calc(2 * var(--x))
    --x: 0px || --x: 0
    height: 0% || height: 0
    top: var(--x, 1px) || top: var(--x)
    animation-name: Spin || animation-name: spin
    font-family: "serif" || font-family: serif
    font-family: system-ui, Roboto || font-family: system-ui
    content: "a b" || content: "a  b"
    background: url(icon-arrow_up.png) || background: url(icon-arrowing.png)
    src: url(a-400-bold.woff) || src: url(a-700-bold.woff)
    src: url(A-400Black.woff) || src: url(A-900Black.woff)
    background: url(photo-20240101.png) || background: url(photo-20240102.png)
    background-image: linear-gradient(#000, #fff) || background-image: linear-gradient(oklab(0 0 0), oklab(1 0 0))
    top: 1px; top: wrong !important || top: wrong !important
    top: 0 || top: 0 !important`,
  shorthands: r`
    margin-top: 1px; margin: 0 || margin: 0; margin-top: 1px
    margin-left: 1px; margin-inline: 0 || margin-inline: 0; margin-left: 1px
    margin-left: 1px || margin-inline-start: 1px
    background: red || background-color: red
    flex: 1 || flex: 1 1 0px
    --x: 1px 2px; gap: var(--x) || --x: 1px 2px; row-gap: var(--x); column-gap: var(--x)
    margin: 1px wide || margin-block: 1px; margin-inline: wide
    color: red; all: unset || all: unset; color: red`,
  fallbacks: r`
    color: red; color: blurple || color: blue; color: blurple
    padding: 1px; padding: -1px || padding: 2px; padding: -1px
    -webkit-user-select: none; user-select: none || user-select: none
    -webkit-line-clamp: 2; line-clamp: 2 || line-clamp: 2
    ::-moz-placeholder{top:0} || ::placeholder{top:0}`,
  rules: r`
    .a{top:0}.b{top:1px} || .b{top:1px}.a{top:0}
    .a{padding:0}.b{padding-left:1px} || .b{padding-left:1px}.a{padding:0}
    .a{top:0}@media print{.a{top:1px}} || @media print{.a{top:1px}}.a{top:0}
    .a,#b{& p{top:0}} || .a p,#b p{top:0}
    .a{top:0} || :where(.a){top:0}
    .a .b{.c &{top:0}} || .c .a .b{top:0}
    .a,.b::-moz-x{top:0} || .a{top:0}.b::-moz-x{top:0}
    .a{top:0} || .A{top:0}
    @scope (.a){.b{:has(>&){top:0}}} || @scope (.a){:has(>.b){top:0}}
    ._a_1x2y3_1{top:0} || ._b_9z8y7_1{top:0}
    .a:has(.b .c){top:0} || .a:has(.c:is(.b *)){top:0}
    .a:is(.b *):is(.c *){top:0} || .b .c .a{top:0}
    .a{top:0} || @layer a{.a{top:0}}
    @layer a{.a.a{top:0}.b{top:1px}} || @layer a{.a{top:0}.b{top:1px}}
    @layer a,b;@layer a{.a{top:0}}@layer b{.b{top:1px}} || @layer b,a;@layer a{.a{top:0}}@layer b{.b{top:1px}}
    @layer{#a{top:0}}@layer{.b{top:1px}} || @layer{#a{top:0}.b{top:1px}}
    @media (width > 40rem){.a{top:0}} || @media (min-width:40rem){.a{top:0}}
    @container a (width>1px){.a{top:0}} || @container b (width>1px){.a{top:0}}`,
  definitions: r`
    @keyframes k{to{top:0}} || @keyframes k{to{top:1px}}
    @keyframes k{to{top:0}}.a{animation:k 1s} || .a{animation:k 1s}
    @property --tw-a{syntax:"*";inherits:false;initial-value:1px}.a{top:var(--tw-a)} || .a{top:var(--tw-a)}
    :root{--tw-a:var(--tw-b);--tw-b:1px}.a{top:var(--tw-a)} || :root{--tw-a:var(--tw-b)}.a{top:var(--tw-a)}
    :root{--brand:red}.a{top:0} || .a{top:0}
    @font-face{font-family:a;src:url(a)} || @font-face{font-family:a;src:url(b)}
    @import "a";@import "b";.a{} || @import "b";@import "a";.a{}
    @import "a";.a{top:0} || .a{top:0}@import "a";
    .a{top:0} || .a{top:0;@apply flex}`,
}

describe.each(Object.keys(SAME))('%s', (kind) => {
  test.each(pairs(SAME[kind]))('%s is %s', (before, after) => {
    expect(compare(before, after).text).toMatch(/^The page is the same/)
  })

  test.each(pairs(DIFFERENT[kind]))('%s is not %s', (before, after) => {
    expect(compare(before, after).isSame).toBe(false)
  })
})
