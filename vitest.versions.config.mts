import { defineConfig } from 'vitest/config'

// For `npm run test:versions`, which fetches each release on first use and is too slow for `npm test`.
export default defineConfig({
  test: {
    include: ['test/versions/*.versions.ts'],
    testTimeout: 900_000,
    hookTimeout: 240_000,
    fileParallelism: false,
  },
})
