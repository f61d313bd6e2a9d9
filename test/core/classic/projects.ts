import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

const withForeground = (name) => ({ DEFAULT: `hsl(var(--${name}))`, foreground: `hsl(var(--${name}-foreground))` })

/** A config in the manner of component kits, whose colours are variables. */
export const kitConfig = {
  darkMode: ['class'],
  theme: {
    container: { center: true, padding: { DEFAULT: '1rem', lg: '2rem' }, screens: { lg: '1000px', '2xl': '1400px' } },
    extend: {
      colors: {
        border: 'hsl(var(--border))',
        background: 'hsl(var(--background))',
        primary: withForeground('primary'),
        brand: { DEFAULT: 'rgb(var(--brand) / <alpha-value>)', soft: { DEFAULT: '#abc', 2: '#aabbcc80' } },
        ink: ({ opacityValue }) =>
          opacityValue === undefined ? 'rgb(var(--ink))' : `rgba(var(--ink), ${opacityValue})`,
        bare: 'var(--bare)',
        wide: 'oklch(0.6 0.2 30 / <alpha-value>)',
      },
      screens: { xs: '400px', '3xl': '1900px' },
      spacing: { 18: '4.5rem', gutter: 'var(--gutter)', '1/7': '14.28%', nudge: '-3px' },
      borderRadius: { lg: 'var(--radius)', md: 'calc(var(--radius) - 2px)' },
      fontFamily: {
        sans: ['var(--font)', 'sans-serif'],
        mono: [['Fira Code', 'monospace'], { fontFeatureSettings: '"ss01"' }],
      },
      fontSize: {
        tiny: '.6rem',
        hero: ['4rem', { lineHeight: 1.1, letterSpacing: '-1px', fontWeight: 800 }],
        note: ['1rem', '2'],
      },
      boxShadow: { glow: ['0 0 4px hsl(var(--primary) / 0.5)', 'inset 0 1px #fff'], raw: 'var(--shadow)' },
      dropShadow: { pair: ['0 1px 1px red', '0 2px 2px blue'] },
      backgroundImage: { radial: 'radial-gradient(var(--tw-gradient-stops))', brand: 'url(data:,x)' },
      zIndex: { 60: 60, '-1': '-1' },
      opacity: { 2: 0.02 },
      maxWidth: ({ theme }) => ({ page: theme('screens.xl'), half: theme('width.1/2') }),
      gridTemplateColumns: { fit: 'repeat(auto-fit, minmax(10rem, 1fr))', pair: '1fr,2fr' },
      transitionProperty: { size: ['width', 'height'] },
      ringColor: { DEFAULT: '#f00' },
      keyframes: {
        open: { from: { height: 0 }, to: { height: 'var(--height)' } },
        blink: { '0%,70%,100%': { opacity: 1 }, '20.5%': { opacity: 0, marginTop: 4 } },
      },
      animation: { open: 'open 0.2s ease-out', both: 'blink 1s infinite, open 2s', other: '1s elsewhere' },
      data: { on: 'state~="on"' },
      aria: { asc: 'sort="ascending"' },
      supports: { grid: 'display: grid' },
    },
  },
  plugins: [require('tailwindcss-animate')],
}

export const kitCss = `
  @tailwind base;
  @tailwind components;
  @tailwind utilities;
  @layer base {
    :root { --background: 0 0% 100%; --primary: 222 47% 11%; --primary-foreground: 0 0% 98%; --border: 214 32% 91%; --radius: .5rem; --brand: 200 30 90 }
    .dark { --background: 222 84% 5%; --primary: 210 40% 80%; --primary-foreground: 0 0% 9% }
    * { @apply border-border }
    body { @apply bg-background text-primary antialiased; font-feature-settings: "rlig" 1 }
    h1, h2 { @apply text-2xl font-bold tracking-tight md:text-4xl dark:text-brand }
    ::selection { @apply bg-brand/30 }
    @font-face { font-family: Local; src: local(Arial) }
  }
  @layer components {
    .btn { @apply inline-flex items-center rounded-md px-4 py-2 transition-colors focus-visible:ring-2 disabled:opacity-50 }
    .btn-primary { @apply btn bg-primary text-primary-foreground hover:bg-primary/90 }
    .card { padding: theme('spacing.4'); @apply rounded-lg border shadow-sm; color: theme(colors.gray.700 / 75%) }
    .card > .title::after { @apply ml-1 text-brand content-['*'] hover:underline }
    @screen md { .card { padding: theme(spacing[2.5]) } }
    .unused { top: 0 }
  }
  @layer utilities {
    .text-balance { text-wrap: balance }
    .no-scrollbar::-webkit-scrollbar { display: none }
    @media (min-width: theme('screens.sm')) { .wide-only { display: block } }
  }
  .steps > h3::before { @apply absolute -ml-12 size-9 rounded-full sm:-ml-14 dark:bg-primary; content: counter(step) }
  @media screen(lg) { .steps { @apply space-y-4 !p-2 } }`
