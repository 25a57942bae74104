import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'packages', include: ['packages/*/test/**/*.test.ts'], testTimeout: 120_000 } },
      {
        test: {
          name: 'product',
          include: ['test/*.test.ts', 'test/{hosts,cli,browser,servers}/**/*.test.ts'],
          // These run real site builds, which would starve each other on a small machine.
          fileParallelism: false,
          testTimeout: 600_000,
          hookTimeout: 900_000,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
})
