// `scripts/build-kernel.mjs` writes `binaries.js`. The kernel is text in a module, and no file of its own, so that
// it is found wherever this code is bundled or copied to.

/** The kernel's `.wasm`, in base64. */
export const simd: string
/** The same for an engine without SIMD. */
export const scalar: string
/** The scalar build as the body of a function of `host`. As code it would cost every process 4 ms to parse. */
export const translated: string
