import { palette } from '../theme/palette'

type Shade = 50 | 100 | 200 | 300 | 400 | 500 | 600 | 700 | 800 | 900 | 950

const HUES = [
  ...(['slate', 'gray', 'zinc', 'neutral', 'stone', 'mauve', 'olive', 'mist', 'taupe'] as const),
  ...(['red', 'orange', 'amber', 'yellow', 'lime', 'green', 'emerald', 'teal', 'cyan'] as const),
  ...(['sky', 'blue', 'indigo', 'violet', 'purple', 'fuchsia', 'pink', 'rose'] as const),
]

type Hues = Record<(typeof HUES)[number], Record<Shade, string>>

/** What `tailwindcss/colors` holds for a modern stylesheet. Greys come first here, and last in the theme. */
export const colors = {
  inherit: 'inherit',
  current: 'currentcolor',
  transparent: 'transparent',
  black: '#000',
  white: '#fff',
  ...(Object.fromEntries(HUES.map((hue) => [hue, palette[hue]])) as Hues),
}
