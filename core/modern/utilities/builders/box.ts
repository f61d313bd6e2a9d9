/** The letters that name the sides of a box in a class, and what they add to a property: `mx` is `margin-inline`. */
export const SIDES = Object.entries({
  '': '',
  x: '-inline',
  y: '-block',
  s: '-inline-start',
  e: '-inline-end',
  bs: '-block-start',
  be: '-block-end',
  t: '-top',
  r: '-right',
  b: '-bottom',
  l: '-left',
})

/** The nine places in a box, as `background-position` and its like write them. */
export const PLACES = {
  center: 'center',
  top: 'top',
  right: 'right',
  bottom: 'bottom',
  left: 'left',
  'top-left': 'left top',
  'top-right': 'right top',
  'bottom-left': 'left bottom',
  'bottom-right': 'right bottom',
}

/** The corners under their names of version 3. */
export const OLDER_CORNERS = {
  'left-top': 'left top',
  'right-top': 'right top',
  'left-bottom': 'left bottom',
  'right-bottom': 'right bottom',
}

export const BOXES = { border: 'border-box', padding: 'padding-box', content: 'content-box' }
export const SVG_BOXES = { fill: 'fill-box', stroke: 'stroke-box', view: 'view-box' }

export const REPEATS = {
  repeat: 'repeat',
  'no-repeat': 'no-repeat',
  'repeat-x': 'repeat-x',
  'repeat-y': 'repeat-y',
  'repeat-round': 'round',
  'repeat-space': 'space',
}
