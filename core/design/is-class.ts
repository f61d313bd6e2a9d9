import type { DesignSystem } from './design-system'
import { DiagnosticError } from '../diagnostics/diagnostic'

/** A class that fails, as when its plugin throws, is a class all the same. The build reports it. */
export function isClass(design: DesignSystem, name: string): boolean {
  try {
    return design.generate(name).length > 0
  } catch (thrown) {
    if (thrown instanceof DiagnosticError) return true
    throw thrown
  }
}
