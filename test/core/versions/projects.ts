// Configs and stylesheets that shape a page, each with the versions that take them.

/** Few colours and sizes, so that a case is quick. */
const SMALL = `screens: { sm: '640px', lg: { max: '900px' } }, spacing: { 0: '0', 1: '0.25rem', 0.5: '2px' },
  colors: { ink: { 100: '#eef', 900: '#112' }, clear: 'transparent' }`
const small = (more = '') => `theme: { ${SMALL}, ${more} }`
const only = (names) => `corePlugins: ${JSON.stringify(names.split(' '))}`
const ONE_SCREEN = `screens: { md: '768px' }`

/** Every section with the keys that are named in other ways, and with a number. */
const oddKeys = (version) => `variants: [], theme: Object.fromEntries(
  Object.keys(require('tailwindcss/defaultTheme'))
    .filter((name) => !/^(screens|container|keyframes|colors|spacing)$/.test(name))
    .map((name) => [name, { ${version === 1 ? 'default' : 'DEFAULT'}: 'D', a: 'A', '-n': 'N', 2: ${version === 1 ? 2 : "'2'"} }]))`

const COLORS = `{ a: 'red', b: '#1234', c: 'rgb(1,2,3)', d: 'rgba(1,2,3,.5)', e: 'hsl(10,20%,30%)', f: 'var(--x)',
  g: 'rgb(var(--x))', h: 'rgb(1 2 3)', i: 'currentColor', j: '#FFF', k: 'Red', l: 'rgb(10%,20%,30%)',
  nested: { default: '#111', DEFAULT: '#222' }, 'a-default': '#333',
  fn: ({ opacityVariable, opacityValue }) => \`rgba(var(--x), \${opacityValue ?? (opacityVariable ? \`var(\${opacityVariable})\` : 1)})\` }`

const PLUGIN = `({ addUtilities, addComponents, config, e }) => {
  addUtilities({ '.u': { top: 1 }, [\`.\${e('u-1/2')}\`]: { zIndex: 2 } }, ['responsive', 'hover'])
  addUtilities({ '.bare': { top: 0 } }, { respectPrefix: false, respectImportant: false, variants: ['focus'] })
  addUtilities({ 'p': { top: 0 } })
  addComponents({ '.d': { i: { top: 0 }, '@media print': { top: 1 }, top: 2, b: { top: 3 }, left: 4 } })
  addComponents({ '.c': { top: 0, '&:hover': { top: 1 }, left: 0 }, '@responsive': { '.cr': { top: 0 } } })
}`

const LATER_PLUGIN = `({ addBase, addUtilities, addComponents, variants, theme }) => {
  addBase({ '.b': { top: 0 }, h1: { fontSize: theme('fontSize.xl'), fontFamily: theme('fontFamily.serif') } })
  addUtilities({ '.u2 .u3': { top: 0 }, '@media print': { '.um': { top: 0 } } }, variants('mine') || ['responsive', 'group-hover'])
  addUtilities({ '@variants focus': { '.uv': { top: 0 } } })
  addComponents({ '.cv': { top: 0 } }, { variants: ['responsive', 'hover'] })
}`

const EARLY_VARIANT_PLUGIN = `({ addVariant }) => addVariant('first', ({ modifySelectors, separator }) => {
  modifySelectors(({ className }) => \`.first\${separator}\${className}:first-child\`)
})`

const VARIANT_PLUGIN = `({ addVariant, e }) => {
  const rename = (to) => ({ modifySelectors, separator }) => modifySelectors(({ className }) => to((start) => e(start + separator + className)))
  addVariant('dark', rename((name) => \`.night .\${name('dark')}\`))
  addVariant('dark-hover', rename((name) => \`.night .\${name('dark:hover')}:hover\`))
  addVariant('loud', ({ container }) => container.walkRules((rule) => {
    rule.selector = \`.\\\\!\${rule.selector.slice(1)}\`
    rule.walkDecls((declaration) => { declaration.important = true })
  }))
}`

const BLOCKS = `.first { top: 0 } @responsive { .early { top: 0 } }
  @tailwind components; .middle { top: 0 } @tailwind utilities;
  @variants focus, hover, group-hover, responsive { .v { top: 0 } }
  @responsive { .r .r2::before { top: 0 } @variants active { .ra { top: 0 } } }
  @screen sm { .s { top: 0 } } .last { top: 0 }`

const LAYERS = `@tailwind base; ${BLOCKS}
  @layer utilities { .lu { top: 0 } @responsive { .lur { top: 0 } } @variants hover, motion-safe { .luv i { top: 0 } } }
  @layer components { .lc { @apply p-1; } @variants responsive { .lcr { top: 0 } } }
  @layer base { .lb { top: 0 } a { top: 0 } }
  @tailwind screens; .after { top: 0 }`

const PLAIN_APPLY = `.own { top: 0 !important; @apply .p-1; } .own:hover { left: 0 }
  .a { top: 1px; top: 2px; @apply .pt-1 .p-1 .hidden .block; left: 0; @apply flex !important; }
  .b { @apply .own .w-1/2; } .italic { top: 0 } .c { @apply .italic; }`

const FULL_APPLY = `.before { display: grid } @tailwind components; @tailwind utilities;
  .own { top: 0 !important; @apply p-1; } .own:hover { left: 0 } @media print { .own { right: 0 } }
  @variants hover { .v { top: 0 } } @responsive { .r { top: 0 } } .later { display: table }
  .a { top: 0; @apply pt-1 p-1 hidden block; left: 0; @apply flex !important; }
  .b { @apply hover:text-ink-100 sm:block space-x-1 block container; top: 0 }
  .c { @apply sm:r hover:v own; } .d { @apply later block before; } .e::before { @apply hover:text-ink-900; }`

const FEW = only('container display padding space textColor textOpacity')
const FEW_MODULES = `screens: { sm: '640px', lg: { max: '900px' } }, textColors: { ink: '#112' }, backgroundColors: {}, borderColors: {}`
const DARK = `darkMode: 'class', dark: 'class', experimental: { darkModeVariant: true }`
const STATES = `'first', 'last', 'odd', 'even', 'visited', 'checked', 'focus-within', 'focus-visible', 'active', 'disabled', 'group-focus'`

/** `[name, versions, config, stylesheet]`. A function gets the version. */
export const PROJECTS = [
  ['no settings', [0], ''],
  ['the default classes', [1, 2], `theme: { ${ONE_SCREEN} }`],
  ['its own default config', [0], `...require('tailwindcss/defaultConfig')(), ${FEW_MODULES}`],
  ['its own default config', [1, 2], `...require('tailwindcss/defaultConfig'), variants: []`],

  ['all modules', [0], `modules: 'all', ${FEW_MODULES}`],
  ['some modules', [0], `modules: { float: false, objectFit: [], display: ['active', 'hover'] }, ${FEW_MODULES}`],
  [
    'sections of its own',
    [0],
    `colors: { wine: '#700' }, width: { default: '1px', '-a': 5 }, shadows: { default: 'none' }, negativeMargin: { 0: '0', a: '1px' },
    fonts: { a: ['A B', 'C'] }, screens: { a: { min: '1px', max: '3px' } },
    plugins: [require('tailwindcss/plugins/container')({ center: true, padding: '1px' })]`,
    `@tailwind components; @tailwind utilities; .a { color: config('colors.wine'); font-family: config('fonts.a'); top: config('no.x', 1px) }`,
  ],
  [
    'options and a plugin',
    [0],
    `options: { prefix: 't-', important: true, separator: '_' }, plugins: [${PLUGIN}], ${FEW_MODULES}`,
    BLOCKS,
  ],
  [
    'a function as the prefix',
    [0],
    `options: { prefix: (selector) => (selector === '.flex' ? 't-' : '') }, ${FEW_MODULES}`,
  ],
  [
    "a plugin's variants",
    [0],
    `modules: { width: ['responsive', 'first'] }, plugins: [${EARLY_VARIANT_PLUGIN}], ${FEW_MODULES}`,
  ],
  ['@apply', [0, 1], '', PLAIN_APPLY],
  [
    '@apply without the prefix',
    [0, 1],
    `prefix: 't-', important: true, options: { prefix: 't-', important: true }`,
    '.a { @apply .block .t-p-1; }',
  ],

  ['odd keys', [1, 2], oddKeys],
  [
    'colours in every form',
    [1, 2],
    `variants: [], theme: { colors: ${COLORS} }, ${only('preflight textColor textOpacity gradientColorStops borderColor borderOpacity')}`,
  ],
  [
    'colours with no opacity',
    [1, 2],
    `${small()}, corePlugins: { textOpacity: false, borderOpacity: false, backgroundOpacity: false, preflight: true }, variants: []`,
  ],
  ['a ring with no opacity', [2], `${small()}, ${only('ringColor ringWidth')}`],
  [
    'an extended theme',
    [1, 2],
    `variants: [], theme: { fontFamily: { body: ['A', 'B'] }, extend: { colors: { red: { 50: '#fee' }, gray: { ...require('tailwindcss/defaultTheme').colors.gray, 950: '#000' } },
      spacing: { 72: '18rem', v: 'var(--v)', none: '0px' }, screens: { xs: '400px' }, fontSize: { a: ['1px', '2px'], b: ['1px', { letterSpacing: '1px' }] },
      inset: (theme, { negative }) => negative(theme('spacing')), outline: { a: '1px solid' },
      keyframes: { k: { to: { top: 0 } }, unused: { to: { top: 0 } } }, animation: { k: 'k 1s' } } }`,
  ],
  [
    'a container',
    [1, 2],
    `${only('container')}, theme: { screens: { b: '20px', a: '10px', c: { max: '5px' }, d: [{ min: '30px', max: '35px' }, { min: '40px' }], p: { raw: 'print' } },
    container: { center: true, padding: { default: '1px', DEFAULT: '2px', a: '3px' } } }`,
  ],
  [
    'presets',
    [1, 2],
    `${FEW}, presets: [{ ${small()}, variants: { display: ['hover'] }, plugins: [${PLUGIN}] }], theme: { extend: { spacing: { 9: '9px' } } }`,
  ],
  ['the palette', [2], `variants: [], ${only('textColor')}, theme: { colors: require('tailwindcss/colors') }`],

  ['one list of variants for all', [1, 2], `${small()}, variants: ['hover', 'responsive', 'group-hover']`],
  [
    'every state',
    [1, 2],
    (version) =>
      `${small()}, ${FEW}, variants: { display: [${STATES}${version === 2 ? ", 'empty', 'read-only'" : ''}], space: ['hover'] }`,
  ],
  [
    'variants that stack',
    [1, 2],
    (version) =>
      `${small()}, ${FEW}, ${DARK}, variants: { display: ['hover', '${version === 1 ? 'default' : 'DEFAULT'}', 'dark', 'motion-reduce', 'group-hover', 'responsive'] }`,
  ],
  ['dark mode by media', [1, 2], `${small()}, darkMode: 'media', experimental: { darkModeVariant: true }`],
  [
    'functions as lists',
    [1, 2],
    `${small()}, ${FEW}, variants: { textColor: ({ before, after, without }) => before(['active'], 'hover', after(['first'], 'responsive', without(['focus']))),
      display: ({ after, variants }) => after(variants('textColor').slice(1)) }`,
  ],
  [
    'extended lists',
    [1, 2],
    `${small()}, ${FEW}, ${DARK}, variants: { padding: ['focus', 'hover'], extend: { textColor: ['disabled', 'first', 'motion-safe'], padding: ['odd'], display: ['dark'] } }`,
  ],
  [
    'an order of variants',
    [2],
    `${small()}, ${FEW}, variantOrder: ['focus', 'active', 'hover'], variants: { extend: { textColor: ['active'] } }`,
  ],
  [
    "a plugin's variants",
    [1, 2],
    `${small()}, ${FEW}, variants: { display: ['responsive', 'hover', 'dark', 'dark-hover', 'loud'] }, plugins: [${VARIANT_PLUGIN}]`,
  ],

  ['plugins, layers and blocks', [1, 2], `${small()}, ${FEW}, plugins: [${PLUGIN}, ${LATER_PLUGIN}]`, LAYERS],
  [
    'a prefix, a separator and importance',
    [1, 2],
    `${small()}, ${DARK}, prefix: 't-', important: true, separator: '_', plugins: [${PLUGIN}, ${LATER_PLUGIN}]`,
    BLOCKS,
  ],
  [
    'a selector as importance',
    [1, 2],
    `${small()}, ${DARK}, important: '#app', separator: '-', plugins: [${PLUGIN}]`,
    LAYERS,
  ],
  ['a function as the prefix', [1, 2], `${small()}, ${FEW}, prefix: (selector) => (selector === '.flex' ? 't-' : '')`],
  ['@apply of whole classes', [1, 2], `${small()}, ${FEW}, experimental: { applyComplexClasses: true }`, FULL_APPLY],
  [
    'theme()',
    [1, 2],
    '',
    `.a { top: theme('fontSize.sm'); font-family: theme('fontFamily.serif'); outline: theme('outline.none'); left: theme('no.x', 3px) }`,
  ],

  ['every future flag', [1], `future: 'all', variants: []`],
  ['every experimental flag', [1], `experimental: 'all', variants: []`],
  ['flags under a theme', [1], `future: 'all', experimental: 'all', variants: [], ${small("fontSize: { a: '1px' }")}`],
  ['Internet Explorer', [1], `target: 'ie11', variants: [], ${small()}`],
  ['Internet Explorer for some', [1], `target: ['relaxed', { textColor: 'ie11', space: 'ie11' }], ${FEW}, ${small()}`],

  [
    'typography',
    [1, 2],
    `${only('container')}, theme: { ${ONE_SCREEN} }, plugins: [require('@tailwindcss/typography')]`,
  ],
  [
    'typography with a theme',
    [2],
    `${only('container')}, darkMode: 'class', variants: { typography: ['dark'] }, plugins: [require('@tailwindcss/typography')({ modifiers: [] })],
    theme: { extend: { typography: (theme) => ({ DEFAULT: { css: { color: theme('colors.gray.700'), a: { '&:hover': { color: 'red' } } } }, dark: { css: [{ h1: { color: 'white' } }] } }) } }`,
  ],
  ['custom-forms', [1], `${only('container')}, plugins: [require('@tailwindcss/custom-forms')]`],
  ['Tailwind UI', [1], `theme: { ${ONE_SCREEN} }, plugins: [require('@tailwindcss/ui')({ layout: 'sidebar' })]`],
  [
    'tailwindcss-dark-mode',
    [1],
    `${small()}, ${FEW}, variants: { textColor: ['dark', 'dark-hover', 'dark-group-hover', 'responsive'] }, plugins: [require('tailwindcss-dark-mode')()]`,
  ],
  [
    'forms, aspect-ratio and line-clamp',
    [2],
    `${only('preflight')}, plugins: ['forms', 'aspect-ratio', 'line-clamp'].map((name) => require('@tailwindcss/' + name))`,
  ],
  ['forms by class', [2], `${only('container')}, plugins: [require('@tailwindcss/forms')({ strategy: 'class' })]`],
  ['daisyUI', [2], `${only('textColor textOpacity')}, theme: { ${ONE_SCREEN} }, plugins: [require('daisyui')]`],
].flatMap(([name, versions, config, css]) =>
  versions.map((version) => ({ name, version, config: typeof config === 'function' ? config(version) : config, css })),
)
