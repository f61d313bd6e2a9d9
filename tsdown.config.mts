import { defineConfig } from 'tsdown'

// One CommonJS build serves `require` and `import`. With two builds, a plugin that was imported
// and a loader that webpack required would not share their state.
export default defineConfig({
  entry: ['entries/*.ts'],
  format: 'cjs',
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  dts: true,
  copy: [{ from: 'next-plugin/sass/tailwindcss.css', to: 'dist/sass' }],
  checks: { legacyCjs: false },
})
