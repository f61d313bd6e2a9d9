interface Traits {
  /** It says where the design system comes from, so its stylesheet does not follow the project's root. */
  standsAlone?: true
  /** It adds to the design system, so its stylesheet cannot share that of another. */
  defines?: true
  /** It needs a design system: the root's, unless its stylesheet stands alone. */
  usesDesign?: true
}

/**
 * Every at-rule of ours. A stylesheet with none of them is left unparsed, and one that a build emits gives a warning.
 * The code that handles one lies in this folder, or in a dialect's `directives/`.
 */
export const DIRECTIVES: ReadonlyMap<string, Traits> = new Map(
  Object.entries<Traits>({
    tailwind: { standsAlone: true, defines: true },
    theme: { standsAlone: true, defines: true },
    config: { standsAlone: true, defines: true },
    reference: { standsAlone: true },
    plugin: { defines: true },
    utility: { defines: true },
    'custom-variant': { defines: true },
    apply: { usesDesign: true },
    variant: { usesDesign: true },
    variants: { usesDesign: true },
    responsive: { usesDesign: true },
    screen: { usesDesign: true },
    isolate: { usesDesign: true },
    source: {},
  }),
)

/** The start of a call to a CSS function of ours, in either dialect. */
export const FUNCTION_CALL = /(?<![\w-])(?:theme|config|screen|--theme|--spacing|--alpha)\(/
