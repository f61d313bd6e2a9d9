import { declaration } from '../../../css/ast'
import { spacing } from '../builders/functional'
import { keywords } from '../builders/static'
import { register, type Style } from '../builders/style'

function borderSpacing(...axes: string[]): Style {
  return (value) => [
    register('--tw-border-spacing-x', '0', '<length>'),
    register('--tw-border-spacing-y', '0', '<length>'),
    ...axes.map((axis) => declaration(`--tw-border-spacing-${axis}`, value)),
    declaration('border-spacing', 'var(--tw-border-spacing-x) var(--tw-border-spacing-y)'),
  ]
}

export const tables = [
  keywords('', 'display', 'table inline-table table-caption table-cell table-column table-column-group'),
  keywords('', 'display', 'table-row table-row-group table-header-group table-footer-group'),
  keywords('table', 'table-layout', 'auto fixed'),
  keywords('caption', 'caption-side', 'top bottom'),
  keywords('border', 'border-collapse', 'collapse separate'),
  spacing('border-spacing', borderSpacing('x', 'y'), ['--border-spacing', '--spacing']),
  spacing('border-spacing-x', borderSpacing('x'), ['--border-spacing', '--spacing']),
  spacing('border-spacing-y', borderSpacing('y'), ['--border-spacing', '--spacing']),
]
