import { compile, type Config, extractCandidates } from 'weftcss'
import colors from 'weftcss/colors'
import plugin from 'weftcss/plugin'
import { UtilitiesPlugin } from 'weftcss/webpack'

export const css: string = (await compile('', { base: '.' })).build(extractCandidates('', { extension: 'js' }))
export const config: Config = {
  theme: { extend: { colors: { brand: colors.red[500] } } },
  plugins: [plugin(({ addVariant }) => addVariant('hocus', ['&:hover', '&:focus']))],
}
export const plugins = [
  new UtilitiesPlugin({ diagnostics: 'error' }),
  // @ts-expect-error: an unknown value must be refused.
  new UtilitiesPlugin({ diagnostics: 'loud' }),
]
