import { normalizeCss } from '../common/normalize'

export const preflightCss = `${normalizeCss}
  html { box-sizing: border-box; font-family: sans-serif }
  *, *::before, *::after { box-sizing: inherit }
  blockquote, dl, dd, h1, h2, h3, h4, h5, h6, figure, p, pre { margin: 0 }
  button { background: transparent; padding: 0 }
  button:focus { outline: 1px dotted; outline: 5px auto -webkit-focus-ring-color }
  fieldset { margin: 0; padding: 0 }
  ol, ul { margin: 0 }
  *, *::before, *::after { border-width: 0; border-style: solid; border-color: theme('borderColor.default', currentColor) }
  img { border-style: solid }
  textarea { resize: vertical }
  img { max-width: 100%; height: auto }
  input::placeholder, textarea::placeholder { color: inherit; opacity: 0.5 }
  button, [role="button"] { cursor: pointer }
  table { border-collapse: collapse }
`
