import type { Theme } from '../../design/theme'

/** A utility treats all shades of the palette alike, such as `red-500`, and they are most of all classes. So `ask` gets only the first. */
export function onceForShades<Answer>(theme: Theme, ask: (value: string) => Answer): (value: string) => Answer {
  let shade: { answer: Answer } | undefined
  return (value) => {
    const isShade = /^[a-z]+-\d+$/.test(value) && theme.entries.has(`--color-${value}`)
    return isShade ? (shade ??= { answer: ask(value) }).answer : ask(value)
  }
}
