/** Puts `work` off until its result is first needed. If it throws, the next call tries again. */
export function once<Result>(work: () => Result): () => Result {
  let done: { result: Result } | undefined
  return () => (done ??= { result: work() }).result
}
