import { declaration } from '../css/ast'
import type { Utility } from './registry'

export const builtInUtilities: readonly Utility[] = ['block', 'flex', 'grid'].map((root) => ({
  kind: 'static',
  root,
  compile: () => [declaration('display', root)],
}))
