import { fontFamily } from './defaults'

export const preflightCss = `
  *, ::before, ::after { box-sizing: border-box }
  html { -moz-tab-size: 4; tab-size: 4; line-height: 1.15; -webkit-text-size-adjust: 100% }
  body {
    margin: 0;
    font-family: system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif, 'Apple Color Emoji', 'Segoe UI Emoji'
  }
  hr { height: 0; color: inherit }
  abbr[title] { text-decoration: underline dotted }
  b, strong { font-weight: bolder }
  code, kbd, samp, pre { font-family: ui-monospace, SFMono-Regular, Consolas, 'Liberation Mono', Menlo, monospace; font-size: 1em }
  small { font-size: 80% }
  sub, sup { font-size: 75%; line-height: 0; position: relative; vertical-align: baseline }
  sub { bottom: -0.25em }
  sup { top: -0.5em }
  table { text-indent: 0; border-color: inherit }
  button, input, optgroup, select, textarea { font-family: inherit; font-size: 100%; line-height: 1.15; margin: 0 }
  button, select { text-transform: none }
  button, [type='button'], [type='reset'], [type='submit'] { -webkit-appearance: button }
  ::-moz-focus-inner { border-style: none; padding: 0 }
  :-moz-focusring { outline: 1px dotted ButtonText }
  :-moz-ui-invalid { box-shadow: none }
  legend { padding: 0 }
  progress { vertical-align: baseline }
  ::-webkit-inner-spin-button, ::-webkit-outer-spin-button { height: auto }
  [type='search'] { -webkit-appearance: textfield; outline-offset: -2px }
  ::-webkit-search-decoration { -webkit-appearance: none }
  ::-webkit-file-upload-button { -webkit-appearance: button; font: inherit }
  summary { display: list-item }
  blockquote, dl, dd, h1, h2, h3, h4, h5, h6, hr, figure, p, pre { margin: 0 }
  button { background-color: transparent; background-image: none }
  fieldset { margin: 0; padding: 0 }
  ol, ul { list-style: none; margin: 0; padding: 0 }
  html { font-family: theme('fontFamily.sans', ${fontFamily.sans.join(', ')}); line-height: 1.5 }
  body { font-family: inherit; line-height: inherit }
  *, ::before, ::after { box-sizing: border-box; border-width: 0; border-style: solid; border-color: currentColor }
  hr { border-top-width: 1px }
  img { border-style: solid }
  textarea { resize: vertical }
  input::placeholder, textarea::placeholder { opacity: 1; color: theme('colors.gray.400', #a1a1aa) }
  button, [role="button"] { cursor: pointer }
  :-moz-focusring { outline: auto }
  table { border-collapse: collapse }
  h1, h2, h3, h4, h5, h6 { font-size: inherit; font-weight: inherit }
  a { color: inherit; text-decoration: inherit }
  button, input, optgroup, select, textarea { padding: 0; line-height: inherit; color: inherit }
  pre, code, kbd, samp { font-family: theme('fontFamily.mono', ${fontFamily.mono.join(', ')}) }
  img, svg, video, canvas, audio, iframe, embed, object { display: block; vertical-align: middle }
  img, video { max-width: 100%; height: auto }
  [hidden] { display: none }
`

/** PurgeCSS took these rules out of every page, as it found no name in their selectors. */
export const purgedPreflightCss = preflightCss.replace(/^ +:-moz-.*/gm, '')
