import { utility } from '../builders/functional'

const RADIUS = { theme: ['--radius'], keywords: { none: '0', full: 'calc(infinity * 1px)' } }

const CORNERS = {
  s: ['start-start', 'end-start'],
  e: ['start-end', 'end-end'],
  t: ['top-left', 'top-right'],
  r: ['top-right', 'bottom-right'],
  b: ['bottom-right', 'bottom-left'],
  l: ['top-left', 'bottom-left'],
  ss: ['start-start'],
  se: ['start-end'],
  ee: ['end-end'],
  es: ['end-start'],
  tl: ['top-left'],
  tr: ['top-right'],
  br: ['bottom-right'],
  bl: ['bottom-left'],
}

export const radius = [
  utility('rounded', 'border-radius', RADIUS),
  ...Object.entries(CORNERS).map(([letters, corners]) =>
    utility(
      `rounded-${letters}`,
      corners.map((corner) => `border-${corner}-radius`),
      RADIUS,
    ),
  ),
]
