// From Oklab to sRGB, with the matrices of CSS Color 4.

const OKLAB_TO_CONES = [
  [1, 0.3963377774, 0.2158037573],
  [1, -0.1055613458, -0.0638541728],
  [1, -0.0894841775, -1.291485548],
]
const CONES_TO_SRGB = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
]

export function times(matrix: number[][], vector: number[]): number[] {
  return matrix.map((row) => row.reduce((sum, factor, index) => sum + factor * vector[index], 0))
}

/** A channel lies beyond 0 to 1 where sRGB lacks the colour. */
export function linearSrgbOf(oklab: number[]): number[] {
  const cones = times(OKLAB_TO_CONES, oklab).map((root) => root ** 3)
  return times(CONES_TO_SRGB, cones)
}

export function withGamma(linear: number): number {
  const size = Math.abs(linear)
  return Math.sign(linear) * (size > 0.0031308 ? 1.055 * size ** (1 / 2.4) - 0.055 : 12.92 * size)
}
