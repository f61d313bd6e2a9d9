/** A class as an editor offers it, with what may follow its `/`. */
export interface ListedClass {
  name: string
  modifiers: readonly string[]
}

/** A variant as an editor offers it. */
export interface ListedVariant {
  name: string
  /** The named values that may follow it. Absent if it takes no value, not even one in brackets. */
  values?: readonly string[]
}

/** `aria` and `busy` give `aria-busy`, but `@` and `md` give `@md`. */
export function joinVariant(root: string, value: string): string {
  return root === '@' ? root + value : `${root}-${value}`
}
