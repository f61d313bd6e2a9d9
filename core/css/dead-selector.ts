import { parseSelectors, type Selector } from './selector'

/** Those of the standards and the browsers. Frameworks have their own, such as `::v-deep`, which do lead on. */
const PSEUDO_ELEMENT = new RegExp(
  `^(?:::?(?:before|after|first-line|first-letter)|::(?:-(?:webkit|moz|ms)-.*|${[
    'marker|selection|placeholder|backdrop|file-selector-button|details-content|part|slotted|cue|cue-region',
    'highlight|target-text|search-text|spelling-error|grammar-error|picker|picker-icon|checkmark|column',
    'scroll-marker|scroll-marker-group|scroll-button|view-transition.*',
  ].join('|')}))$`,
  'i',
)
const MAY_BE_PSEUDO_ELEMENT = /::|(?<!\\):(?:before|after|first-l)/i

/** Whether a combinator follows a pseudo-element, as `placeholder:*:flex` would have it. No element matches that. */
export function isDeadSelector(text: string): boolean {
  const start = text.search(MAY_BE_PSEUDO_ELEMENT)
  return start >= 0 && /[ >+~]/.test(text.slice(start)) && parseSelectors(text).every(isDead)
}

function isDead(selector: Selector): boolean {
  const start = selector.findIndex(({ kind, text }) => kind === 'pseudo' && PSEUDO_ELEMENT.test(text))
  if (start >= 0 && selector.findLastIndex(({ kind }) => kind === 'combinator') > start) return true
  return selector.some(({ text, selectors }) => (text === ':is' || text === ':where') && selectors?.every(isDead))
}
