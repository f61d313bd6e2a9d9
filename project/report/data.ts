/** The report, as its `.json` form has it. Paths go from the project's root, with `/`. */
export interface Report {
  stylesheets: StylesheetReport[]
  /** The theme variables that the project defines and never uses. */
  unusedVariables: { name: string; file: string; line: number }[]
  warnings: { id: string; message: string; file?: string; line?: number; column?: number }[]
}

export interface StylesheetReport {
  file: string
  bytes: number
  gzipBytes: number
  /** The largest first, as in the two lists below. */
  classes: ClassReport[]
  /** By folder and package. A class that several hold is shared out evenly. */
  folders: Share[]
  /** Likewise. Classes with no variant have the empty name. */
  variants: Share[]
}

export interface ClassReport {
  name: string
  /** Of its own rules, without the `@media` and the like that it shares with others. */
  bytes: number
  files: string[]
  css: string
}

export interface Share {
  name: string
  bytes: number
  /** How many classes have a part in it. */
  classes: number
}
