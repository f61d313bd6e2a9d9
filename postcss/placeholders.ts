// styled-jsx marks each `${…}` with a comment, wherever it stands. The engine drops comments, so it is given names.

const MARK = String.raw`/\*%%styled-jsx-placeholder-(\d+)%%\*/`
const AS_STATEMENT = new RegExp(
  String.raw`(?<=(?:^|[{};])\s*)${MARK}(?:[ \t]*(;)|(?=\s*(?:\}|$)|[ \t]*\n(?!\s*\{)))`,
  'g',
)

export function nameHoles(css: string): string {
  if (!css.includes('/*%%')) return css
  return css
    .replace(AS_STATEMENT, (_, number, semicolon) => `@weftcss-hole-${number}${semicolon ? '-ended' : ''};`)
    .replace(new RegExp(MARK, 'g'), 'weftcss-hole-$1_')
}

export function restoreHoles(css: string): string {
  return css.replace(
    /@?weftcss-hole-(\d+)(?:_|(-ended)?;)/g,
    (_, number, isEnded) => `/*%%styled-jsx-placeholder-${number}%%*/${isEnded ? ';' : ''}`,
  )
}
