import { __unstable__loadDesignSystem as loadDesignSystem } from '@tailwindcss/node'

/** A test of whether Tailwind 4 gives CSS for a candidate under its default theme. */
export async function loadClassJudge() {
  const design = await loadDesignSystem('@import "tailwindcss";', { base: import.meta.dirname })
  return (candidate) => design.candidatesToCss([candidate])[0] !== null
}
