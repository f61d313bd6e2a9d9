/** Each entry uses one corner of the plugin interface, and lists the classes that reach it. */
export const PLUGIN_SAMPLES = {
  'styles in each layer': {
    classes: 'page a hover:a !c b md:b c link md:link group-hover:link d first:d e before:e -f g/2 md:h',
    plugin({ addBase, addComponents, addUtilities, addDefaults, e }) {
      addBase({
        h1: { top: 1 },
        '.page': { top: 2 },
        '.never': { top: 3 },
        '@font-face': [{ fontFamily: 'A' }, { fontFamily: 'B' }],
      })
      addBase({ '@property --mine': { syntax: '"*"', inherits: 'false' } })
      addDefaults('mine', { '--mine': '1' })
      addComponents({
        '.a': { color: 'red', '&:hover, &:focus': { color: 'blue' }, '@screen md': { top: 0 }, '.b &': { left: 0 } },
        '.c .near.link:not(.never)': { top: 'theme(spacing.4)' },
        '@media print': { '.d': { top: 0 }, '.never': { top: 1 } },
        '@keyframes wiggle': { '50.5%': { top: 0 } },
      })
      addUtilities({ '.e': { '@defaults mine': {}, display: ['-webkit-box', 'flex'], zIndex: 2 }, '.-f': { top: -1 } })
      addUtilities(
        { [`.${e('g/2')}`]: { top: 0 }, '[data-x], .h': { top: 1 } },
        { respectPrefix: false, respectImportant: false },
      )
    },
  },
  'matched values': {
    classes: `tab tab-2 tab-[3] -tab-2 -tab tab-1/2 hover:tab-2 !tab-2 tab-[length:1px] tab-none -tab-none tab-2/3
      glow-red-500 glow-red-500/50 glow-[#08c] glow-[3px] glow-[var(--x)] glow-[length:var(--x)] glow-wide
      box box/a box-big/b box-[1px]/[2px] cut-a/one cut-a/[3px] cut-a/two cut/one pair-a tile-[1px] md:tile-a empty-a`,
    plugin({ matchUtilities, matchComponents, theme }) {
      matchUtilities(
        { tab: (tabSize) => ({ tabSize }) },
        { values: { DEFAULT: '4', 2: '2', '1/2': '.5', none: 'none' }, supportsNegativeValues: true },
      )
      matchUtilities(
        { glow: (color) => ({ '--glow': color }) },
        { values: { 'red-500': theme('colors.red.500') }, type: ['color', 'any'] },
      )
      matchUtilities({ glow: (width) => ({ '--width': width }) }, { values: { wide: '9px' }, type: 'length' })
      matchUtilities(
        { box: (top, { modifier }) => ({ top, '--name': modifier }) },
        { values: { DEFAULT: '0', big: '9px' }, modifiers: 'any' },
      )
      matchUtilities(
        { cut: (top, { modifier }) => ({ top, left: modifier }) },
        { values: { DEFAULT: '0', a: '1px' }, modifiers: { one: '1em' } },
      )
      matchUtilities(
        { pair: ([top, left]) => [{ top }, { '& .inner': { left } }], empty: () => null },
        { values: { a: ['1px', '2px'] } },
      )
      matchComponents(
        { tile: (width) => ({ width, '@media print': { width: 0 }, '@apply [left:0]': {} }) },
        { values: { a: '1px' } },
      )
    },
  },
  variants: {
    classes: `hocus:flex hocus:p-1 both:flex both:space-x-1 md:both:flex both:hover:flex hover:both:flex paper:flex twice:flex twice:p-1
      group-on:flex group-on:group-hover:flex nth-a:flex nth-[2n_+_1]:flex nth:flex nth-a/x:flex @sm:flex @lg:flex @lg:p-1 @[5px]:flex
      @lg/main:flex @[50px]:hover:flex side-a:flex side-a:p-1 hover:flex eldest:flex eldest:hover:flex group-hover:night:flex night:flex
      loud:flex loud:hover:p-1 `,
    plugin({ addVariant, matchVariant, e }) {
      addVariant('hocus', ['&:hover', '&:focus'])
      addVariant('both', '&:hover, .on &')
      addVariant('paper', '@media print { @supports (top: 0) { &:hover } }')
      addVariant('twice', () => ['&:a', '&:b'])
      addVariant('group-on', ':merge(.group).on &')
      matchVariant('nth', (value, { modifier }) => `&:nth-child(${value})${modifier ? `[${modifier}]` : ''}`, {
        values: { a: '1', DEFAULT: '2' },
      })
      matchVariant('@', (value, { modifier }) => `@container ${modifier ?? ''} (min-width: ${value})`, {
        values: { lg: '30px', sm: '10px' },
        sort: (a, b) => parseFloat(a.value) - parseFloat(b.value),
      })
      matchVariant('side', (value) => [`&[${value}]`, `[${value}] &`], { values: { a: 'a' } })
      addVariant('eldest', ({ modifySelectors, separator }) => {
        modifySelectors(({ className }) => `.${e(`eldest${separator}${className}`)}:first-child`)
      })
      addVariant('night', ({ modifySelectors, separator }) => {
        modifySelectors(({ className }) => `.night .${e(`night${separator}${className}`)}`)
      })
      addVariant('loud', ({ container }) => {
        container.walkDecls((declaration) => void (declaration.important = true))
        return '&'
      })
    },
  },
  lookups: {
    classes: 'seen',
    plugin({ addUtilities, theme, config, corePlugins, prefix }) {
      const paths =
        'fontSize.sm fontFamily.mono colors.red.500 spacing[1.5] boxShadow.DEFAULT screens dropShadow.md no.such container'
      const values = [
        ...paths.split(' ').map((path) => theme(path, 'fallback')),
        config('darkMode'),
        config('separator'),
        config('important'),
      ]
      values.push(corePlugins('float'), prefix('.a .b'), config().prefix, Object.keys(theme('fontSize')))
      addUtilities({
        '.seen': Object.fromEntries(values.map((value, index) => [`--v${index}`, JSON.stringify([value])])),
      })
    },
  },
}
