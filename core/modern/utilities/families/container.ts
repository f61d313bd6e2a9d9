import { atRule, declaration, type Node } from '../../../css/ast'
import { compareBreakpoints } from '../../theme/breakpoints'
import type { Theme } from '../../../design/theme'
import { functional } from '../builders/functional'
import { lookUp, OTHER, type Meaning } from '../builders/meanings'
import { fixed, same } from '../builders/static'
import { declarations, sortAs } from '../builders/style'

function widthAtEachBreakpoint(theme: Theme): Node[] {
  const widths = theme.namesIn(['--breakpoint']).map((name) => theme.get(`--breakpoint-${name}`)!)
  return [
    sortAs('--tw-container-component'),
    declaration('width', '100%'),
    ...widths
      .sort(compareBreakpoints)
      .map((width) => atRule('media', `(width >= ${width})`, [declaration('max-width', width)])),
  ]
}

const CONTAINER_TYPES = same('normal size')

/** The modifier names the container: `@container/sidebar`. */
const queryContainer: Meaning = {
  types: [OTHER],
  compile({ value, modifier }) {
    const type = value?.kind === 'named' ? lookUp(CONTAINER_TYPES, value.text) : (value?.text ?? 'inline-size')
    return type ? declarations({ 'container-type': type, 'container-name': modifier?.text }) : undefined
  },
  names: () => ['', ...Object.keys(CONTAINER_TYPES)],
}

export const container = [fixed('container', widthAtEachBreakpoint), functional('@container', queryContainer)]
