/** What follows the root: `red-500` in `bg-red-500`, `[#08c]` in `bg-[#08c]`, `(--x)` in `bg-(--x)`. */
export type Value =
  | {
      kind: 'named'
      text: string
      /** `1/2` for `w-1/2`, whose `text` is `1` and whose modifier is `2`. */
      fraction?: string
    }
  | {
      kind: 'arbitrary'
      /** Decoded: `_` is a space, operators in `calc()` are spaced, and `(--x)` is `var(--x)`. */
      text: string
      /** `length` in `text-[length:var(--x)]` and in `text-(length:--x)`. */
      hint?: string
    }

/** What follows the slash: `50` in `bg-black/50`. An arbitrary one is decoded like a value. */
export interface Modifier {
  kind: 'named' | 'arbitrary'
  text: string
}

/** One reading of a class without its variants. `border-t-2` has two: root `border-t`, and root `border`. */
export interface Candidate {
  kind: 'static' | 'functional'
  /** With its leading dash if negative: `-mt` for `-mt-4`. */
  root: string
  value?: Value
  modifier?: Modifier
}
