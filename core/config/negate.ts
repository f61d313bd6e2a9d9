/** Nothing for a value that has no negative, such as `auto`. */
export function negated(value: unknown): string | undefined {
  const text = String(value)
  if (text === '0') return text
  if (/^[+-]?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?(?:%|\w+)?$/.test(text))
    return text[0] === '-' ? text.slice(1) : `-${text.replace(/^\+/, '')}`
  return /(?:var|calc|min|max|clamp)\(/.test(text) ? `calc(${text} * -1)` : undefined
}
