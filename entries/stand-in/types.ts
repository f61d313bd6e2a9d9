// Under `declaration`, TypeScript must be able to import each type that a config is inferred to have. So all are here.
export type { Shades } from '../../core/config/tailwind3/defaults/colors'
export type { Derived, Scale } from '../../core/config/tailwind3/defaults/scales'
export type {
  ContentConfig as ContentOptions,
  MatchedVariant,
  MatchOptions,
  MatchVariantOptions,
  StyleObject,
  StyleOptions,
  Styles,
  ThemeFunction,
  VariantDefinition,
  VariantTools,
} from '../../core/config/types'
export type * from '../../stand-in/types/config'
export type * from '../../stand-in/types/theme'
