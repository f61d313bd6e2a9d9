function font(family: string, fallback: string): string {
  return `font-family: theme('fontFamily.${family}', ${fallback});
    font-feature-settings: theme('fontFamily.${family}[1].fontFeatureSettings', normal);
    font-variation-settings: theme('fontFamily.${family}[1].fontVariationSettings', normal)`
}

/** The reset that `@tailwind base` prints. */
export const preflightCss: string = `
  *, ::before, ::after {
    box-sizing: border-box; border-width: 0; border-style: solid; border-color: theme('borderColor.DEFAULT', currentColor)
  }
  ::before, ::after { --tw-content: '' }
  html, :host {
    line-height: 1.5; -webkit-text-size-adjust: 100%; -moz-tab-size: 4; tab-size: 4;
    ${font('sans', 'ui-sans-serif, system-ui, sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"')};
    -webkit-tap-highlight-color: transparent
  }
  body { margin: 0; line-height: inherit }
  hr { height: 0; color: inherit; border-top-width: 1px }
  abbr:where([title]) { text-decoration: underline dotted }
  h1, h2, h3, h4, h5, h6 { font-size: inherit; font-weight: inherit }
  a { color: inherit; text-decoration: inherit }
  b, strong { font-weight: bolder }
  code, kbd, samp, pre {
    ${font('mono', 'ui-monospace, SFMono-Regular, Menlo, Monaco, Consolas, "Liberation Mono", "Courier New", monospace')};
    font-size: 1em
  }
  small { font-size: 80% }
  sub, sup { font-size: 75%; line-height: 0; position: relative; vertical-align: baseline }
  sub { bottom: -0.25em }
  sup { top: -0.5em }
  table { text-indent: 0; border-color: inherit; border-collapse: collapse }
  button, input, optgroup, select, textarea {
    font-family: inherit; font-feature-settings: inherit; font-variation-settings: inherit; font-size: 100%;
    font-weight: inherit; line-height: inherit; letter-spacing: inherit; color: inherit; margin: 0; padding: 0
  }
  button, select { text-transform: none }
  button, input:where([type='button']), input:where([type='reset']), input:where([type='submit']) {
    -webkit-appearance: button; background-color: transparent; background-image: none
  }
  :-moz-focusring { outline: auto }
  :-moz-ui-invalid { box-shadow: none }
  progress { vertical-align: baseline }
  ::-webkit-inner-spin-button, ::-webkit-outer-spin-button { height: auto }
  [type='search'] { -webkit-appearance: textfield; outline-offset: -2px }
  ::-webkit-search-decoration { -webkit-appearance: none }
  ::-webkit-file-upload-button { -webkit-appearance: button; font: inherit }
  summary { display: list-item }
  blockquote, dl, dd, h1, h2, h3, h4, h5, h6, hr, figure, p, pre { margin: 0 }
  fieldset { margin: 0; padding: 0 }
  legend { padding: 0 }
  ol, ul, menu { list-style: none; margin: 0; padding: 0 }
  dialog { padding: 0 }
  textarea { resize: vertical }
  input::placeholder, textarea::placeholder { opacity: 1; color: theme('colors.gray.400', #9ca3af) }
  button, [role="button"] { cursor: pointer }
  :disabled { cursor: default }
  img, svg, video, canvas, audio, iframe, embed, object { display: block; vertical-align: middle }
  img, video { max-width: 100%; height: auto }
  [hidden]:where(:not([hidden="until-found"])) { display: none }
`
