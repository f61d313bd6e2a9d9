import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'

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
    files: ['{core,project,loader,next-plugin,entries}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['core/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: ['**/loader/*', '**/next-plugin/*', '**/node/*', 'node:fs', 'node:fs/*', 'webpack', 'next'] },
      ],
    },
  },
  {
    files: ['{test,examples,bench}/**'],
    languageOptions: { globals: globals.browser },
    rules: { '@typescript-eslint/no-require-imports': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },
)
