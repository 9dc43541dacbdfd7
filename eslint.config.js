import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const layers = ['botany', 'meshes', 'formats', 'stage', 'scroll', 'sandbox', 'book', 'content'];

/** Imports point one way: a layer may import itself and the layers named here, and no other. */
function layer(name, allowed, folder = `src/${name}`) {
  const banned = layers.filter((other) => other !== name && !allowed.includes(other));
  const patterns = [
    { regex: `^\\..*/(${banned.join('|')})(/|$)`, message: `${name} may not import that layer.` },
  ];
  if (name !== 'scroll') patterns.push({ regex: '^gsap', message: 'gsap stays in src/scroll.' });
  if (folder === 'src/stage') {
    patterns[0].allowTypeImports = true;
    const message = 'Load the readers and writers on demand, with import().';
    patterns.push({ regex: '^\\./files/', message, allowTypeImports: true });
  }
  return {
    files: [`${folder}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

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
  layer('botany', []),
  layer('meshes', ['botany']),
  layer('formats', ['botany']),
  layer('stage', []),
  layer('stage', ['formats', 'botany'], 'src/stage/files'),
  layer('scroll', ['stage']),
  layer('sandbox', ['stage']),
  layer('cli', ['meshes', 'formats', 'botany']),
  layer('content', ['stage', 'meshes', 'formats', 'botany'], 'content/*/{figures,parts}'),
  {
    files: ['src/botany/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document'] },
  },
  {
    files: ['src/{botany,meshes}/**/*.ts', 'content/**/*.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Use seededRandom.' },
      ],
    },
  },
);
