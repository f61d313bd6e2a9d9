import { normalizeCss } from '../common/normalize'
import { SANS } from '../common/theme'

export const preflightCss = `${normalizeCss}
  blockquote, dl, dd, h1, h2, h3, h4, h5, h6, hr, figure, p, pre { margin: 0 }
  button { background-color: transparent; background-image: none }
  button:focus { outline: 1px dotted; outline: 5px auto -webkit-focus-ring-color }
  fieldset { margin: 0; padding: 0 }
  ol, ul { list-style: none; margin: 0; padding: 0 }
  html { font-family: theme('fontFamily.sans', ${SANS.join(', ')}); line-height: 1.5 }
  *, ::before, ::after {
    box-sizing: border-box; border-width: 0; border-style: solid; border-color: theme('borderColor.default', currentColor)
  }
  hr { border-top-width: 1px }
  img { border-style: solid }
  textarea { resize: vertical }
  input::placeholder, textarea::placeholder { color: #a0aec0 }
  button, [role="button"] { cursor: pointer }
  table { border-collapse: collapse }
  h1, h2, h3, h4, h5, h6 { font-size: inherit; font-weight: inherit }
  a { color: inherit; text-decoration: inherit }
  button, input, optgroup, select, textarea { padding: 0; line-height: inherit; color: inherit }
  pre, code, kbd, samp {
    font-family: theme('fontFamily.mono', SFMono-Regular, Menlo, Monaco, Consolas, "Liberation Mono", "Courier New", monospace)
  }
  img, svg, video, canvas, audio, iframe, embed, object { display: block; vertical-align: middle }
  img, video { max-width: 100%; height: auto }
`

/** PurgeCSS took this rule out of every page, as it found no name in its selector. */
export const purgedPreflightCss = preflightCss.replace(/^ +::-webkit-file-upload-button .*/m, '')
