/* eslint-disable @typescript-eslint/no-explicit-any -- a theme holds whatever its author put there */
import type { colors, defaultTheme } from '../../core/config/tailwind3/defaults'
import type { Config, OptionalConfig } from './config'

export type DefaultColors = typeof colors

/** A section that derives from others is a function, and most have computed keys. Of `screens`, code takes `keyof`. */
export type Sections<Theme> = {
  [Name in keyof Theme]: Theme[Name] extends (helpers: never) => unknown
    ? any
    : Name extends 'screens'
      ? Theme[Name]
      : Theme[Name] & Record<string, any>
}

export type DefaultTheme = Sections<typeof defaultTheme>

type Resolved<Section> = Section extends (...helpers: any[]) => infer Values ? Values : Section
type Defaults = Omit<DefaultTheme, 'colors'> & { colors: DefaultColors }

type Merged<Own, Added> = {
  [Name in keyof Defaults | Exclude<keyof Own, 'extend'> | keyof Added]: (Name extends keyof Own
    ? Resolved<Own[Name]>
    : Name extends keyof Defaults
      ? Defaults[Name]
      : unknown) &
    (Name extends keyof Added ? Resolved<Added[Name]> : unknown)
}

/** A config that is typed as `Config` has lost the names of its own values, so any name may be read. */
type ResolvedTheme<Own> = string extends keyof Own
  ? Omit<Record<keyof Defaults, any>, 'screens'> & { screens: Defaults['screens'] & Record<string, any> } & Record<
        string,
        any
      >
  : Merged<Own, Own extends { extend: infer Added } ? Added : unknown>

export type ResolvedConfig<Given extends Config> = OptionalConfig extends infer Settings
  ? { [Key in keyof Settings as Exclude<Key, 'theme'>]: Settings[Key] } & {
      theme: ResolvedTheme<'theme' extends keyof Given ? NonNullable<Given['theme']> : unknown>
    }
  : never
