import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Each layer may import only from the layers before it.
const CORE = ['cone', 'notation', 'tower', 'minimality', 'strategies', 'solve', 'game', 'drawing', 'formats'];
const FRONTS = ['library', 'app', 'cli', 'bench'];
const PAGE_ONLY = ['react', 'react-dom', 'react-dom/*', 'zustand', 'zustand/*'];

const forbid = (layer, folders, packages) => ({
  files: [`src/${layer}/**`],
  ignores: ['**/*.test.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^(\\.\\./)+(${folders.join('|')})/`, message: 'Imports run towards src/cone.' },
          { group: packages, message: `This package does not belong in src/${layer}.` },
        ],
      },
    ],
    ...(layer !== 'app' && { 'no-restricted-globals': ['error', 'window', 'document', 'localStorage'] }),
  },
});

const PLAIN_CODE = {
  'one-var': ['error', 'never'],
  'no-cond-assign': ['error', 'always'],
  'no-restricted-syntax': [
    'error',
    {
      selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
      message: 'One declaration a statement.',
    },
    {
      selector: ':matches(IfStatement, WhileStatement, ConditionalExpression) > .test UpdateExpression',
      message: 'No side effect inside a condition.',
    },
  ],
};

export default defineConfig(
  globalIgnores(['dist', 'lib', 'test-results', 'playwright-report']),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } }, rules: PLAIN_CODE },
  { files: ['src/app/**'], extends: [reactHooks.configs.flat.recommended] },
  CORE.map((layer, i) => forbid(layer, [...CORE.slice(i + 1), ...FRONTS], [...PAGE_ONLY, 'node:*'])),
  forbid('library', ['app', 'cli', 'bench'], PAGE_ONLY),
  forbid('cli', ['app', 'bench'], PAGE_ONLY),
  forbid('app', ['library', 'cli', 'bench'], ['node:*']),
);
