import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { FEATURES } from '../../../project/checks/unsupported'
import { SINCE } from '../../../project/output/lower/features'
import { NEWER_SELECTORS } from '../../../project/output/lower/selector-lists'

const { css } = createRequire(import.meta.url)('@mdn/browser-compat-data')

/** MDN's entries for each feature, of which the latest counts. After `~`, partial or prefixed support is enough. */
const ENTRIES = {
  layers: 'at-rules.layer types.global_keywords.revert-layer',
  nesting: 'selectors.nesting',
  oklch: 'types.color.oklch',
  colorMix: 'types.color.color-mix',
  property: 'at-rules.property',
  gradientSpaces: 'types.gradient.linear-gradient.interpolation_color_space',
  mediaRanges: 'at-rules.media.range_syntax',
  viewportUnits: 'types.length.viewport_percentage_units_dynamic',
  singleTransforms: 'properties.translate properties.rotate properties.scale',
  logicalShorthands:
    'properties.inset properties.padding-inline properties.margin-block properties.border-inline-width',
  logicalScrollSides: 'properties.scroll-margin-inline properties.scroll-padding-block-start',
  logicalCorners: 'properties.border-start-start-radius',
  infinity: 'types.calc-keyword.infinity',
  selectorLists: 'selectors.where selectors.not.selector_list',
  '::backdrop': 'selectors.backdrop',
  '::file-selector-button': 'selectors.file-selector-button',
  ':focus-visible': 'selectors.focus-visible',
  ':has(': 'selectors.has',
  '`:has()`': 'selectors.has',
  'container queries': 'at-rules.container types.length.container_query_length_units',
  '`:where()` and `:is()`': 'selectors.where selectors.is',
  '`:focus-visible`': 'selectors.focus-visible',
  '`:user-valid`': 'selectors.user-valid selectors.user-invalid',
  '`:nth-child(… of …)`': 'selectors.nth-child.of_syntax',
  '`::details-content`': 'selectors.details-content',
  '`@starting-style`': 'at-rules.starting-style',
  '`transition-behavior`': '~properties.transition-behavior',
  subgrid: 'properties.grid-template-columns.subgrid',
  '`gap` in a flex container': 'properties.gap.flex_context',
  '`aspect-ratio`': 'properties.aspect-ratio',
  '`text-wrap`': 'properties.text-wrap properties.text-wrap.wrap properties.text-wrap.nowrap',
  '`text-wrap: balance`': 'properties.text-wrap.balance',
  '`text-wrap: pretty`': 'properties.text-wrap.pretty',
  '`field-sizing`': 'properties.field-sizing',
  '`accent-color`': '~properties.accent-color',
  '`color-scheme`': 'properties.color-scheme',
  '`backdrop-filter`': '~properties.backdrop-filter',
  '`overflow: clip`': 'properties.overflow.clip',
  '`overflow-wrap: anywhere`': 'properties.overflow-wrap.anywhere',
  '`overscroll-behavior`': '~properties.overscroll-behavior',
  '`scroll-behavior`': 'properties.scroll-behavior',
  '`scrollbar-gutter`': 'properties.scrollbar-gutter',
  '`scrollbar-width`': 'properties.scrollbar-width',
  '`scrollbar-color`': 'properties.scrollbar-color',
  '`contain`': 'properties.contain',
  '`zoom`': 'properties.zoom',
  'the `lh` unit': 'types.length.lh',
  'the `rlh` unit': 'types.length.rlh',
  'conic gradients': 'types.gradient.conic-gradient',
  '`light-dark()`': 'types.color.light-dark',
}
/** Faults of browsers that MDN has no entry for. */
const UNLISTED = ['scalePercentages', 'emptyFallbacks']

function firstVersion(entry, browser) {
  const isLenient = entry.startsWith('~')
  const { support } = entry
    .slice(Number(isLenient))
    .split('.')
    .reduce((data, key) => data[key], css).__compat
  const counts = (each) =>
    !each.flags && (isLenient || !(each.partial_implementation || each.prefix || each.alternative_name))
  const versions = [support[browser]].flat().filter(counts)
  return Math.min(...versions.map((each) => parseFloat(each.version_added) || Infinity))
}

test("the versions in which features came are those of MDN's data", () => {
  const ours = [...Object.entries(SINCE), ...NEWER_SELECTORS, ...FEATURES.map(([name, , since]) => [name, since])]
  const mdn = Object.entries(ENTRIES).map(([name, entries]) => [
    name,
    ['chrome', 'firefox', 'safari'].map((browser) =>
      Math.max(...entries.split(' ').map((entry) => firstVersion(entry, browser))),
    ),
  ])
  expect(Object.fromEntries(ours.filter(([name]: any) => !UNLISTED.includes(name)))).toEqual(Object.fromEntries(mdn))
})
