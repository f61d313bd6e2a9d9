import { defineConfig } from 'vitest/config'

// For `npm run test:switch`, which installs whole frameworks and is too slow for `npm test`.
export default defineConfig({
  test: { include: ['test/switch/*.switch.ts'], testTimeout: 1_800_000, hookTimeout: 600_000 },
})
