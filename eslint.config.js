import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'test/**'];

/** Imports point one way: each folder may use only the workspace packages listed for it. */
const MAY_IMPORT = {
  'packages/core': [],
  'packages/analysis': ['core'],
  'packages/formats': ['core'],
  'packages/runtime': ['core', 'analysis', 'formats'],
  'services/ingest': ['core', 'analysis', 'formats', 'runtime'],
  'services/aggregator': ['core', 'analysis', 'formats', 'runtime'],
  'services/dashboard': ['core', 'analysis', 'formats'],
  'services/serve': ['core', 'formats', 'runtime', 'ingest'],
  'packages/library': ['core', 'analysis', 'formats'],
  'packages/cli': ['core', 'analysis', 'formats', 'runtime', 'library', 'ingest', 'aggregator', 'serve'],
};
const WITHOUT_NODE = ['packages/core', 'packages/analysis', 'services/dashboard'];

const importDirection = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  files: [`${folder}/src/**`],
  ignores: TESTS,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^@cutstream/(?!(${allowed.join('|')})(/|$))`,
            message: `${folder} may import only: ${allowed.join(', ') || 'its own files'}.`,
          },
          { regex: '^\\.\\./.*/src/', message: 'Import another package by its name.' },
          ...(WITHOUT_NODE.includes(folder) ? [{ regex: '^node:', message: `${folder} must run without Node.` }] : []),
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['**/dist/', '.cache/', 'packages/*/assembly/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  importDirection,
);
