export const words = (text) => text.trim().split(/\s+/)

export const ARBITRARY_VALUES = words(String.raw`
  3px 0 1.5 -2px +2px .5rem 50% -10% 10vh 2dvh 3cqw 45deg 200ms 1e3 auto none thin medium large larger cover center
  center_top 10px_20px 50%_auto auto_auto 1px,2px red transparent currentColor #08c #0088cc80 #abcd #12 rgb(1,2,3)
  rgb(1_2_3) rgba(1,2,3,.5) rgb(1_2_3/50%) hsl(10deg_20%_30%) hsl(var(--x)) rgb(var(--x)/0.5) rgba(var(--x),0.5)
  oklch(0.5_0.2_30) color-mix(in_srgb,red,blue) red_blue var(--x) var(--x,1px) var(--x,#fff) --x --x,1px
  calc(1px+2rem) calc(100%-theme(spacing.4)) calc(var(--a-b)*-1) calc(100vh_-_4rem) min(1px,2vw) max(1px,2vw)
  clamp(1rem,2vw+1rem,3rem) calc(1px/2) calc(env(safe-area-inset-top)+1px) calc((1px+2px)*3) minmax(0,1fr)
  repeat(2,minmax(0,1fr)) 1fr_2fr 1fr,2fr 16/9 url(/a_b.png) url('/a.png') url(a.png),url(b.png)
  linear-gradient(to_right,red,blue) image-set(url(a.png)_1x) radial-gradient(at_top,_var(--tw-gradient-stops))
  0_0_1px_red inset_0_1px_#000,0_2px_3px_rgba(0,0,0,.1) 0_0_0_1px_hsl(var(--x)) 'Open_Sans' Inter,sans-serif serif
  Open_Sans 'a' "a_b" '' 'a\_b' attr(data-x) spin_1s_linear_infinite 1s_ping,other_2s cubic-bezier(0.1,0.2,0.3,0.4)
  theme(colors.red.500) theme(spacing.4) theme('spacing.4') theme(colors.red.500/50%) span_2/span_3 top,left
  length:var(--x) length:--x color:var(--x) color:red image:var(--x) url:var(--x) position:var(--x) size:var(--x)
  percentage:var(--x) number:var(--x) family-name:var(--x) line-width:var(--x) shadow:var(--x) any:1px absolute-size:a
  angle:1deg a:b 1px;top:0 (1px 1px) {a} _ 1px_!important`)

export const MODIFIERS = words('50 7 5 0 none tight [.3] [30%] [2px] [var(--a)] [--a] [calc(1px+2px)] x')

export const ARBITRARY_VARIANTS = words(String.raw`
  [&_p] [&>*] [.a_&] [&:nth-child(3)] [&::-webkit-scrollbar] [&::before] [&_svg:not([class*='size-'])] 
  [@media(min-width:10px)] [@media_print{&:hover}] [@supports(display:grid)] [&[open]>summary::after] [p] [&_a,&_b]
  data-[state=open] data-[a] data-[n=1] data-[a=b_i] data-[a^="b_c"] aria-[sort=ascending] group-data-[a=b]
  group-data-[a=b]/x peer-data-[a=b] group-aria-[a=b] peer-aria-checked/x group-hover/x peer-focus/x group-[.a]
  group-[.a_&] group-[:nth-of-type(3)_&]/x peer-[.a] has-[>img] has-[:checked] group-has-[a] peer-has-[:checked]/x
  supports-[display:grid] supports-[gap] supports-[not(a:b)] supports-[(a:b)or(c:d)] min-[500px] min-[768px]
  min-[900px] max-[500px] max-[768px] max-[900px] unknown data-x`)

export const VARIED_UTILITIES = words(`
  flex p-4 px-2 -mt-1 !block text-red-500 bg-black/50 border-blue-500 space-x-2 divide-y placeholder-gray-400
  animate-spin content-['a'] w-[3px] [top:0] ![--a:1] ring shadow-sm text-sm/6 !-z-10`)
