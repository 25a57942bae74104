import { defineConfig } from 'tsdown'
import { licences } from './scripts/licences.ts'

export default defineConfig({
  // Each file in src/ is one entry point, and lists all that it makes public.
  entry: ['src/*.ts'],
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: true,
  plugins: [licences()],
  logLevel: 'warn',
  treeshake: { moduleSideEffects: (id) => id.endsWith('/src/cli.ts') },
})
