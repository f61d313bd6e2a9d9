import { factors, keywords, scale, withUnit } from './scales'

const durations = { 0: '0s', ...withUnit('ms', [75, 100, 150, 200, 300, 500, 700, 1000]) }
const colorProperties = 'color, background-color, border-color, text-decoration-color, fill, stroke'
const easeInOut = 'cubic-bezier(0.4, 0, 0.2, 1)'

export const behavior = {
  aria: scale(
    'busy checked disabled expanded hidden pressed readonly required selected'.split(' '),
    (state) => `${state}="true"`,
  ),
  data: {},
  supports: {},

  cursor: keywords(
    'auto default pointer wait text move help not-allowed none context-menu progress cell crosshair vertical-text ' +
      'alias copy no-drop grab grabbing all-scroll col-resize row-resize n-resize e-resize s-resize w-resize ' +
      'ne-resize nw-resize se-resize sw-resize ew-resize ns-resize nesw-resize nwse-resize zoom-in zoom-out',
  ),
  willChange: { auto: 'auto', scroll: 'scroll-position', contents: 'contents', transform: 'transform' },

  rotate: withUnit('deg', [0, 1, 2, 3, 6, 12, 45, 90, 180]),
  scale: factors([0, 50, 75, 90, 95, 100, 105, 110, 125, 150]),
  skew: withUnit('deg', [0, 1, 2, 3, 6, 12]),
  transformOrigin: keywords('center top top-right right bottom-right bottom bottom-left left top-left', ' '),

  transitionDelay: durations,
  transitionDuration: { DEFAULT: '150ms', ...durations },
  transitionProperty: {
    none: 'none',
    all: 'all',
    DEFAULT: `${colorProperties}, opacity, box-shadow, transform, filter, backdrop-filter`,
    colors: colorProperties,
    opacity: 'opacity',
    shadow: 'box-shadow',
    transform: 'transform',
  },
  transitionTimingFunction: {
    DEFAULT: easeInOut,
    linear: 'linear',
    in: 'cubic-bezier(0.4, 0, 1, 1)',
    out: 'cubic-bezier(0, 0, 0.2, 1)',
    'in-out': easeInOut,
  },

  animation: {
    none: 'none',
    spin: 'spin 1s linear infinite',
    ping: 'ping 1s cubic-bezier(0, 0, 0.2, 1) infinite',
    pulse: 'pulse 2s cubic-bezier(0.4, 0, 0.6, 1) infinite',
    bounce: 'bounce 1s infinite',
  },
  keyframes: {
    spin: { to: { transform: 'rotate(360deg)' } },
    ping: { '75%, 100%': { transform: 'scale(2)', opacity: '0' } },
    pulse: { '50%': { opacity: '.5' } },
    bounce: {
      '0%, 100%': { transform: 'translateY(-25%)', animationTimingFunction: 'cubic-bezier(0.8,0,1,1)' },
      '50%': { transform: 'none', animationTimingFunction: 'cubic-bezier(0,0,0.2,1)' },
    },
  },
}
