import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of src that each folder may import, beside `common`: data flows one way. */
const LAYERS = {
  common: [],
  options: [],
  linalg: [],
  disk: [],
  solvers: ['options', 'linalg'],
  statistics: ['linalg', 'solvers'],
  input: ['options', 'linalg'],
  plan: ['options'],
  proposal: ['options', 'linalg', 'input', 'plan'],
  scoring: ['options', 'statistics', 'input', 'plan'],
  report: ['options', 'plan', 'solvers', 'statistics', 'input', 'scoring'],
  analysis: ['options', 'plan', 'proposal', 'linalg', 'solvers', 'statistics', 'input', 'scoring', 'report'],
  charts: ['solvers', 'report'],
  export: ['options', 'plan', 'statistics', 'input', 'scoring', 'report', 'analysis', 'charts'],
  document: ['input'],
  bridge: ['options', 'plan', 'report', 'document'],
  cli: ['options', 'plan', 'disk', 'solvers', 'analysis', 'report', 'export'],
  worker: ['options', 'plan', 'input', 'scoring', 'analysis', 'report', 'export', 'document', 'bridge'],
  host: ['options', 'plan', 'disk', 'input', 'report', 'export', 'document', 'bridge', 'worker'],
};
const PAGE_IMPORTS = ['common', 'options', 'plan', 'report', 'charts', 'bridge'];
/** The rest runs in a browser too, but for the one file that tells the two hosts apart. */
const USES_NODE = ['cli'];

function layerRules([layer, others]) {
  const allowed = ['common', ...others];
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const portable = !USES_NODE.includes(layer);
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: `${layer}/ may import only: ${allowed.join(', ')}.` },
    layer !== 'host' && { regex: '^vscode$', message: 'Only host/ talks to the editor.' },
    portable && { regex: '^node:', message: `${layer}/ must run in a browser too.` },
  ];
  return {
    files: [`src/${layer}/**/*.ts`],
    ignores: ['src/worker/platform.ts'],
    rules: {
      'no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }],
      'no-restricted-globals': ['error', 'document', 'window', ...(portable ? ['process', 'Buffer'] : [])],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', '.vscode-test', 'src/linalg/generated'] },
  js.configs.recommended,
  ts.configs.recommended,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }] } },
  { files: ['**/*.{mjs,cjs}', 'test/**'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'webview/**/*.{ts,tsx}'],
    ignores: ['src/linalg/assembly/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  Object.entries(LAYERS).map(layerRules),
  {
    files: ['webview/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `/src/(?!(${PAGE_IMPORTS.join('|')})(/|$))`,
              message: `The page may import only: ${PAGE_IMPORTS.join(', ')}.`,
            },
          ],
        },
      ],
    },
  },
);
