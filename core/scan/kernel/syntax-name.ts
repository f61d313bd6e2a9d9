/** The one file that both the kernel and JavaScript import. */
export enum SyntaxName {
  Script,
  Markup,
  Twig,
  Svelte,
  Markdown,
  AtTemplate,
  Shorthand,
  /** Holds variables, and no classes to generate. */
  Stylesheet,
}
