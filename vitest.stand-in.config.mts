import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: { include: ['test/stand-in/*.slow.ts'], testTimeout: 1_200_000, hookTimeout: 600_000 },
})
