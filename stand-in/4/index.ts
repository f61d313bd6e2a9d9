import type * as types from '../types/config'
import { loadDesignSystem } from './design-system'

/** Tailwind 4's build tools scan with its own scanner, so `weftcss/postcss` takes their place. */
function refuseBuild(): never {
  throw new Error(
    "The package `tailwindcss` is weftcss's stand-in here. It is no PostCSS plugin, and does not serve " +
      '`@tailwindcss/postcss`, `@tailwindcss/vite` or their like. Put `weftcss/postcss` in their place, ' +
      'or run `npx weftcss switch`.',
  )
}

/** Those tools read flags before they compile. */
const NO_FLAGS: Record<string, number> = { None: 0, All: 0 }

export const tailwindcss = Object.assign(() => refuseBuild(), {
  __unstable__loadDesignSystem: loadDesignSystem,
  compile: refuseBuild,
  compileAst: refuseBuild,
  Features: NO_FLAGS,
  Polyfills: NO_FLAGS,
})

// eslint-disable-next-line @typescript-eslint/no-namespace -- the module is the function, so its types are members of that
export declare namespace tailwindcss {
  type Config = types.ByName['Config']
}
