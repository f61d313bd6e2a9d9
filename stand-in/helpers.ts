// The modules of `tailwindcss/lib/util`, each as the export of its name.
import { featureFlags, INNER_HELPERS } from '../core/config/tailwind3/inner-helpers'

interface Helpers {
  [name: string]: unknown
  flattenColorPalette(colors: unknown): Record<string, string>
}

export const helpers = {
  ...Object.fromEntries(Object.entries(INNER_HELPERS).map(([name, create]) => [name, create()])),
  featureFlags: featureFlags(),
} as unknown as Helpers
