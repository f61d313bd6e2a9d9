import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { layers } from './eslint.layers.mjs'

const banning = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] })
const TOOLS = ['webpack', 'next', '@rspack/*']

export default typescript.config(
  { ignores: ['**/dist/', '**/.next/', '**/out/', '.scratch/', '**/next-env.d.ts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['**/*.{js,jsx,cjs,mjs,ts,tsx,mts}'],
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }] },
  },
  {
    files: ['{core,project,loader,next-plugin,postcss,cli,stand-in,entries}/**/*.ts'],
    plugins: { weftcss: { rules: { layers } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'weftcss/layers': 'error',
    },
  },
  { files: ['core/**/*.ts'], rules: banning('node:fs', 'node:fs/*', ...TOOLS) },
  { files: ['project/**/*.ts'], rules: banning(...TOOLS) },
  {
    files: ['{test,examples,bench}/**'],
    languageOptions: { globals: globals.browser },
    rules: { '@typescript-eslint/no-require-imports': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },
)
