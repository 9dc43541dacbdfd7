import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import importDirection from './scripts/lib/import-direction.js';

export default defineConfig(
  globalIgnores(['dist', 'lib', '.astro', 'shots', 'test-results']),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['{src,content,scripts}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['{src,content}/**/*.{ts,astro}'],
    plugins: { meristem: { rules: { 'import-direction': importDirection } } },
    rules: { 'meristem/import-direction': 'error' },
  },
  {
    files: ['{src,content}/**/*.{ts,astro}'],
    ignores: ['src/scroll/**', 'content/primer/scroll.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^gsap', message: 'gsap stays in src/scroll.' }] },
      ],
    },
  },
  {
    files: ['src/plants/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document'] },
  },
  {
    files: ['src/{plants,scenery,imported}/**/*.ts', 'content/**/*.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Use seededRandom.' },
      ],
    },
  },
);
