/** What Tailwind's own tools do around the engine, where its versions differ. Each dialect declares its own. */
export interface Conventions {
  /** With no list of files, the project's folder is searched for classes, and `@source` only adds to that. */
  searchesDisk: boolean
  /** A `.css` file among the sources is read as any text is, and not only for its variables. */
  readsCssAsText: boolean
  /** The theme comes from a config that is found without being named, so roots that share one are alike. */
  isSetByConfig: boolean
  /** The PostCSS plugin optimises a root stylesheet in production. */
  optimizesInPostcss: boolean
  /** The command adds vendor prefixes. */
  prefixesInCommand: boolean
}
