import v8 from 'node:v8'

/** By V8's major version, as its flags come and go. These are those of Node.js 20 and 24. */
const LATER_OPTIMIZING: Record<string, string | undefined> = {
  11: '--interrupt-budget=1000000',
  13: '--invocation-count-for-maglev=4000',
}

/**
 * One build ends before most optimised code has paid for its compiling, which takes a core from the build. Only the
 * command may do this: every other adapter runs in someone else's process.
 */
export function optimizeOnlyHottestCode(): void {
  const flag = LATER_OPTIMIZING[parseInt(process.versions.v8)]
  // Bun and Deno name a version of V8 too.
  if (flag && !process.versions.bun && !process.versions.deno) v8.setFlagsFromString(flag)
}
