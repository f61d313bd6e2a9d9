/** `DEBUG` is a list of names, in which `*` stands for all and `-` takes one out. */
function isAskedFor(): boolean {
  const names = process.env.DEBUG?.split(/[\s,]+/) ?? []
  return names.some((name) => /^(?:weftcss(?::?\*)?|\*)$/.test(name)) && !names.includes('-weftcss')
}

const isOn = isAskedFor()

/** Prints a line under `DEBUG=weftcss`. */
export function debug(message: string): void {
  if (isOn) console.error(`weftcss: ${message}`)
}

/** Runs one phase of a build, and prints its time under `DEBUG=weftcss`. */
export function timed<Result>(phase: string, work: () => Result): Result {
  if (!isOn) return work()
  const start = performance.now()
  const print = (): void => debug(`${(performance.now() - start).toFixed(1).padStart(7)} ms  ${phase}`)
  const result = work()
  if (result instanceof Promise) return result.finally(print) as Result
  print()
  return result
}
