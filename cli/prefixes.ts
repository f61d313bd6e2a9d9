/** What Safari still knows by its prefixed name alone, or did in the versions that Tailwind 3 serves. */
const PREFIXED =
  /^( *)((?:user-select|appearance|hyphens|box-decoration-break|text-size-adjust|print-color-adjust|mask(?:-(?:image|size|position|repeat|origin|clip))?): .*;|background-clip: text.*;)$/gm

/** Tailwind 3's command runs Autoprefixer. Each twin goes on its declaration's own line, so that a source map holds. */
export function withPrefixes(css: string): string {
  return css.replace(PREFIXED, (line, indent: string, declaration: string, offset: number) =>
    css.slice(css.lastIndexOf('{', offset), offset).includes(`-webkit-${declaration.split(':')[0]}:`)
      ? line
      : `${indent}-webkit-${declaration} ${declaration}`,
  )
}
