/** `sr-only` and its undoing. The dialects differ only in how they clip the element. */
export function screenReaderClasses(
  clipProperty: string,
  clipped: string,
  whole: string,
): Record<string, Record<string, string>> {
  return {
    'sr-only': {
      position: 'absolute',
      width: '1px',
      height: '1px',
      padding: '0',
      margin: '-1px',
      overflow: 'hidden',
      [clipProperty]: clipped,
      'white-space': 'nowrap',
      'border-width': '0',
    },
    'not-sr-only': {
      position: 'static',
      width: 'auto',
      height: 'auto',
      padding: '0',
      margin: '0',
      overflow: 'visible',
      [clipProperty]: whole,
      'white-space': 'normal',
    },
  }
}
