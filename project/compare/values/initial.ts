/** Initial values: what a shorthand gives the longhands that it leaves out, and what cssnano swaps with `initial`. */
const PROPERTIES_BY_VALUE: Record<string, string> = {
  none: `animation-name animation-fill-mode appearance backdrop-filter background-image border-image-source box-shadow clear
    clip-path column-rule-style column-span contain container-name counter-increment counter-reset counter-set filter float
    font-size-adjust grid-template-areas grid-template-columns grid-template-rows list-style-image mask-image max-height max-width
    max-block-size max-inline-size offset-path outline-style perspective resize rotate scale scroll-snap-align scroll-snap-type
    shape-outside text-decoration-line text-emphasis-style text-shadow text-transform transform translate`,
  auto: `accent-color align-self animation-timeline aspect-ratio background-size block-size bottom break-after break-before
    break-inside caret-color clip column-count column-width cursor flex-basis font-kerning font-optical-sizing grid-auto-columns
    grid-auto-rows grid-column-end grid-column-start grid-row-end grid-row-start height image-rendering inline-size isolation
    justify-self left line-break mask-size min-height min-width overflow-anchor overscroll-behavior-x overscroll-behavior-y
    pointer-events right scroll-behavior scrollbar-color scrollbar-gutter scrollbar-width table-layout text-align-last
    text-decoration-skip-ink text-decoration-thickness text-rendering text-underline-offset text-underline-position top
    touch-action user-select width will-change z-index`,
  normal: `align-content align-items animation-direction animation-range-start animation-range-end background-blend-mode
    color-scheme column-gap container-type content font-feature-settings font-language-override font-stretch font-style
    font-variant-alternates font-variant-caps font-variant-east-asian font-variant-emoji font-variant-ligatures
    font-variant-numeric font-variant-position font-variation-settings font-weight justify-content letter-spacing line-height
    mix-blend-mode overflow-wrap row-gap transition-behavior unicode-bidi word-break word-spacing`,
  0: 'flex-grow order outline-offset text-indent',
  '0s': 'animation-delay animation-duration transition-delay transition-duration',
  '1': 'animation-iteration-count flex-shrink opacity',
  ease: 'animation-timing-function transition-timing-function',
  currentcolor: 'column-rule-color outline-color text-decoration-color text-emphasis-color',
  medium: 'column-rule-width font-size outline-width',
  visible: 'backface-visibility overflow-x overflow-y visibility',
}
const OTHERS = `animation-play-state:running background-attachment:scroll background-clip:border-box background-color:transparent
  background-origin:padding-box background-position:0%_0% background-repeat:repeat border-collapse:separate box-sizing:content-box
  caption-side:top direction:ltr display:inline empty-cells:show flex-direction:row flex-wrap:nowrap grid-auto-flow:row hyphens:manual
  list-style-position:outside list-style-type:disc mask-clip:border-box mask-mode:match-source mask-origin:border-box
  mask-repeat:repeat mask-composite:add mask-type:luminance object-fit:fill object-position:50%_50% perspective-origin:50%_50% position:static
  tab-size:8 text-align:start text-decoration-style:solid text-overflow:clip transform-box:view-box transform-origin:50%_50%_0
  transform-style:flat transition-property:all vertical-align:baseline white-space:normal writing-mode:horizontal-tb
  box-decoration-break:slice background-position-x:0% background-position-y:0% mask-position:0%_0%`

export const INITIAL_VALUES: ReadonlyMap<string, string> = new Map([
  ...Object.entries(PROPERTIES_BY_VALUE).flatMap(([value, names]) =>
    names.split(/\s+/).map((name) => [name, value] as const),
  ),
  ...OTHERS.split(/\s+/).map((pair) => pair.replaceAll('_', ' ').split(':') as [string, string]),
])

const BY_PATTERN: [RegExp, string][] = [
  [
    /^(?:(?:scroll-)?margin|padding)-(?:top|right|bottom|left|(?:inline|block)-(?:start|end))$|^border-\w+-\w+-radius$/,
    '0',
  ],
  [/^inset-(?:inline|block)-(?:start|end)$/, 'auto'],
  [/^border-(?!image).*-width$/, 'medium'],
  [/^border-.*-style$/, 'none'],
  [/^border-.*-color$/, 'currentcolor'],
]

export function initialValueOf(property: string): string | undefined {
  return INITIAL_VALUES.get(property) ?? BY_PATTERN.find(([pattern]) => pattern.test(property))?.[1]
}
