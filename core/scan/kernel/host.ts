// What the kernel takes from JavaScript. `../instance.ts` gives it.

/** In characters. */
export declare const CANDIDATE_LENGTH: usize
/** Differs between processes, so that no text can be prepared to collide. The results do not depend on it. */
export declare const HASH_SEED: u32

/** The table of tokens is about to start afresh, so what it has found must be collected now. */
export declare function onTableFull(): void
/** Takes words that held escapes, decoded, to be scanned once the source is done. */
export declare function onDecoded(start: usize, end: usize): void
/** Writes text of any encoding to `target` as UTF-8, and returns the address after it. */
export declare function copyAsUtf8(start: usize, end: usize, target: usize): usize
