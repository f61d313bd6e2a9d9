export { compile, type CompileOptions, type Stylesheet } from '../project/compile'
export { extractCandidates, type ExtractOptions } from '../core/scan/extract'
export type { Diagnostic } from '../core/diagnostics/diagnostic'
export type { Config, Plugin, PluginAPI, PluginFunction, StyleObject, ThemeConfig } from '../core/config/types'
