// A bare number must be spelt the shortest way, so that `p-1`, `p-01` and `p-1.0` are not three names for one rule.
function isCanonical(text: string): boolean {
  const number = Number(text)
  return number >= 0 && String(number) === text
}

/** 0, 1, 2 and so on. */
export function isWholeNumber(text: string): boolean {
  return isCanonical(text) && Number.isInteger(Number(text))
}

/** 0, 0.25, 0.5 and so on: the steps of the spacing and opacity scales. */
export function isQuarterStep(text: string): boolean {
  return isCanonical(text) && Number(text) % 0.25 === 0
}

/** `50%`, but not `12.5%`. */
export function isWholePercentage(text: string): boolean {
  return text.endsWith('%') && isWholeNumber(text.slice(0, -1))
}
