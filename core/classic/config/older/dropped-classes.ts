import type { Config } from '../../../config/types'

/** The classes that Tailwind 1 had and Tailwind 3 has not, as a preset. */
export const version1Classes: Config = {
  plugins: [
    ({ addUtilities, matchUtilities, theme }) => {
      addUtilities({
        '.clearfix:after': { content: '""', display: 'table', clear: 'both' },
        '.flex-no-wrap': { flexWrap: 'nowrap' },
        '.justify-items-auto': { justifyItems: 'auto' },
        '.place-items-auto': { placeItems: 'auto' },
        '.scrolling-touch': { '-webkit-overflow-scrolling': 'touch' },
        '.scrolling-auto': { '-webkit-overflow-scrolling': 'auto' },
        '.whitespace-no-wrap': { whiteSpace: 'nowrap' },
      })
      matchUtilities(
        { 'col-gap': (columnGap: string) => ({ columnGap }), 'row-gap': (rowGap: string) => ({ rowGap }) },
        { values: theme('gap') },
      )
    },
  ],
}

/** What Tailwind 0 had and Tailwind 1 had not. */
export const version0Classes: Config = {
  plugins: [
    ({ addUtilities }) =>
      addUtilities({
        '.flex-no-grow': { flexGrow: '0' },
        '.flex-no-shrink': { flexShrink: '0' },
        '.list-reset': { listStyle: 'none', padding: '0' },
        '.pin-none': { top: 'auto', right: 'auto', bottom: 'auto', left: 'auto' },
        '.pin': { top: '0', right: '0', bottom: '0', left: '0' },
        '.pin-y': { top: '0', bottom: '0' },
        '.pin-x': { right: '0', left: '0' },
        '.pin-t': { top: '0' },
        '.pin-r': { right: '0' },
        '.pin-b': { bottom: '0' },
        '.pin-l': { left: '0' },
        '.roman': { fontStyle: 'normal' },
      }),
  ],
}
