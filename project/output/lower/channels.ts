import type { Declaration, Root } from 'postcss'
import { palette } from '../../../core/modern/theme/palette'
import { requireForTargets } from '../../browsers'
import { attempt } from '../../disk/files'
import { inSrgb } from './oklch'

export interface Channels {
  /** The function that takes them. */
  space: 'rgb' | 'hsl'
  channels: string
  /** A number. */
  alpha?: string
}

export const VARIABLE = /^var\(\s*(--[^\s,)]+)\s*(?:,\s*([^]*))?\)$/
const MAY_BE_COLOR = /^(?:#|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix)\(|[a-z]+$)/i
/** `hsl(var(--accent))`, as themes for Tailwind 3 have it. */
const OPEN_COLOR = /^(rgb|hsl)a?\(\s*(var\((--[\w-]+)\))\s*\)$/

const staticColors = new Map<string, Channels | undefined>()

/** Lightning CSS works out a relative colour, and prints one that is translucent in hex. */
function staticChannels(color: string): Channels | undefined {
  if (!MAY_BE_COLOR.test(color) || color.includes('var(')) return undefined
  if (!staticColors.has(color)) {
    const { transform } = requireForTargets<typeof import('lightningcss')>('lightningcss')
    const code = Buffer.from(inSrgb(`a{color:rgb(from ${color} r g b/.49);fill:rgb(from ${color} 1 2 3/alpha)}`))
    const css = attempt(() => transform({ filename: '', code, minify: true }).code.toString()) ?? ''
    const [, rgb, alpha] = /^a\{color:#(\w{6})\w\w;fill:#010203(\w\w)?\}$/.exec(css) ?? []
    const channels = rgb
      ?.match(/../g)!
      .map((pair) => parseInt(pair, 16))
      .join(' ')
    staticColors.set(
      color,
      channels ? { space: 'rgb', channels, alpha: alpha && (parseInt(alpha, 16) / 255).toFixed(3) } : undefined,
    )
  }
  return staticColors.get(color)
}

/**
 * An old browser cannot take a colour apart. So each variable that holds one gets companions with its channels and its
 * alpha, beside each of its definitions. They then change under `.dark` as it does.
 */
export class ColorVariables {
  private readonly definitions = new Map<string, Declaration[]>()
  private readonly used = new Set<string>()

  constructor(root: Root) {
    root.walkDecls(/^--(?!tw-)/, (declaration) => {
      this.definitions.set(declaration.prop, [...(this.definitions.get(declaration.prop) ?? []), declaration])
    })
  }

  /** A colour of the default palette that nothing here changes. The engine's own fallback is right for it. */
  isFixed(name: string): boolean {
    const hue = /^--(?:[a-z]+-)?color-(?:([a-z]+)-\d+|black|white)$/.exec(name)
    const definitions = this.definitions.get(name) ?? []
    return !!hue && (!hue[1] || hue[1] in palette) && definitions.length <= 1 && !definitions[0]?.value.includes('var(')
  }

  /** Nothing for a colour that cannot be known, such as `currentcolor`. */
  channelsOf(color: string): Channels | undefined {
    const [, name] = VARIABLE.exec(color) ?? []
    if (!name) return this.openChannels(color) ?? staticChannels(color)
    this.used.add(name)
    const space = this.spaceOf(name)
    return { space, channels: `var(${name}--${space})`, alpha: `var(${name}--alpha, 1)` }
  }

  /** Any stylesheet may need those of any colour. `isAlone`: no other is likely to define them before this one. */
  addCompanions(isAlone: boolean): void {
    for (const name of this.definitions.keys())
      if (!(isAlone && this.isFixed(name)) && this.isColor(name)) this.used.add(name)
    for (const name of this.used) {
      const definitions = this.definitions.get(name) ?? []
      const space = this.spaceOf(name)
      const all = definitions.map(({ value }) => this.channelsOf(value.trim()))
      definitions.forEach((definition, index) => {
        const known = all[index]?.space === space ? all[index] : undefined
        if (!isAlone || all.some((each) => each?.alpha))
          definition.cloneAfter({ prop: `${name}--alpha`, value: known?.alpha ?? '1' })
        definition.cloneAfter({ prop: `${name}--${space}`, value: known?.channels ?? 'initial' })
      })
    }
  }

  private openChannels(color: string): Channels | undefined {
    const [, space, channels, name] = OPEN_COLOR.exec(color) ?? []
    const takesAlpha = space && !this.definitions.get(name)?.some(({ value }) => /[,/]/.test(value))
    return takesAlpha ? { space: space as Channels['space'], channels } : undefined
  }

  /** Its values, and those of the variables that it stands for. */
  private valuesOf(start: string): string[] {
    const names = new Set([start])
    const values: string[] = []
    for (const name of names) {
      for (const { value } of this.definitions.get(name) ?? []) {
        const alias = VARIABLE.exec(value.trim())?.[1]
        if (alias) names.add(alias)
        else values.push(value.trim())
      }
    }
    return values
  }

  private isColor(name: string): boolean {
    return (
      name.includes('-color-') || this.valuesOf(name).some((value) => this.openChannels(value) ?? staticChannels(value))
    )
  }

  private spaceOf(name: string): Channels['space'] {
    return this.valuesOf(name).some((value) => this.openChannels(value)?.space === 'hsl') ? 'hsl' : 'rgb'
  }
}
