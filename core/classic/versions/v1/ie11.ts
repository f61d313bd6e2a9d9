import { own, toArray } from '../../../config/objects'
import type { ResolvedConfig } from '../../../config/resolve'
import { type CorePlugins, functional, keywords, type Step } from '../../utilities/builders'
import { colored } from '../common/colors'
import { spelling } from './colors'
import { CHILDREN, DISPLAYS } from './utilities'

const DROPPED = `backgroundOpacity borderOpacity divideOpacity fontVariantNumeric gap gradientColorStops gridAutoColumns
  gridAutoFlow gridAutoRows gridColumn gridColumnEnd gridColumnStart gridRow gridRowEnd gridRowStart gridTemplateColumns
  gridTemplateRows justifyItems justifySelf objectFit objectPosition overscrollBehavior placeContent placeItems
  placeSelf placeholderOpacity textOpacity transform`.split(/\s+/)

function between(section: string, stem: string, [top, left]: string[]): Step {
  return functional(section, {
    [`${stem}-y`]: (value) => ({ [CHILDREN]: { [top]: value } }),
    [`${stem}-x`]: (value) => ({ [CHILDREN]: { [left]: value } }),
  })
}

function transforming(section: string, axes: readonly string[]): Step[] {
  return axes.map((axis) =>
    functional(section, {
      [axis ? `${section}-${axis}` : section]: (value) => ({ transform: `${section}${axis.toUpperCase()}(${value})` }),
    }),
  )
}

const withoutVariables = (images: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(images).filter(([, image]) => !String(image).includes('var(')))

/** The core plugins under `target: 'ie11'`: no variables, and nothing that the browser lacks. */
const FOR_IE11: CorePlugins = {
  ...Object.fromEntries(DROPPED.map((name) => [name, []])),
  space: [between('space', 'space', ['margin-top', 'margin-left'])],
  divideWidth: [between('divideWidth', 'divide', ['border-top-width', 'border-left-width'])],
  divideColor: [
    colored(spelling, 'divideColor', { divide: 'border-color' }, { selector: CHILDREN, without: 'default' }),
  ],
  backgroundClip: [
    keywords('bg-clip-', 'background-clip', { border: 'border-box', padding: 'padding-box', content: 'content-box' }),
  ],
  backgroundColor: [colored(spelling, 'backgroundColor', { bg: 'background-color' })],
  backgroundImage: [
    functional('backgroundImage', { bg: (backgroundImage) => ({ backgroundImage }) }, { values: withoutVariables }),
  ],
  borderColor: [colored(spelling, 'borderColor', { border: 'border-color' }, { without: 'default' })],
  display: [keywords('', 'display', DISPLAYS, { hidden: 'none' })],
  placeholderColor: [colored(spelling, 'placeholderColor', { placeholder: 'color' }, { selector: '&::placeholder' })],
  position: [keywords('', 'position', 'static fixed absolute relative')],
  textColor: [colored(spelling, 'textColor', { text: 'color' })],
  scale: transforming('scale', ['', 'x', 'y']),
  rotate: transforming('rotate', ['']),
  translate: transforming('translate', ['x', 'y']),
  skew: transforming('skew', ['x', 'y']),
}

/** `target` is one name, or a name and the core plugins that have another. */
export function targetOf({ target }: ResolvedConfig, corePlugin: string): unknown {
  const [usual, exceptions] = toArray(target)
  return own(exceptions, corePlugin) ?? usual
}

export function corePluginsForTarget(config: ResolvedConfig): CorePlugins {
  return Object.fromEntries(Object.entries(FOR_IE11).filter(([name]) => targetOf(config, name) === 'ie11'))
}
