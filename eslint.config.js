import { readdirSync } from 'node:fs';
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

// Inside src/app too, a folder may import only from those before it. A folder that is not listed counts as OTHERS.
const OTHERS = '*';
// prettier-ignore
const APP_ORDER = [
  'styles', 'shared', 'engine', 'state',
  'tree', OTHERS, 'score', 'alpha', 'export', 'inspector', 'present',
  'learn', 'compare', 'solve', 'play',
  'shell',
];
const unlisted = readdirSync(new URL('src/app', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !APP_ORDER.includes(entry.name))
  .map((entry) => entry.name);
const APP = APP_ORDER.flatMap((folder) => (folder === OTHERS ? unlisted : folder));

/** By depth, since "../solve/" is a view and "../../solve/" is the core. */
const forbidInApp = (folder, later) =>
  [1, 2, 3].map((depth) => ({
    files: [`src/app/${folder}/${'*/'.repeat(depth - 1)}*`],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              // From app/state: "../play/Coach.tsx".
              regex: `^(\\.\\./){${depth}}(${later.join('|')})/`,
              message:
                'Imports in src/app run from the shell towards shared: see APP_ORDER in eslint.config.js.',
            },
          ],
        },
      ],
    },
  }));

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
    {
      selector: 'Program > ExpressionStatement > CallExpression[callee.property.name="subscribe"]',
      message: 'Nothing subscribes on import. Reactions are wired in src/app/shell/reactions.ts.',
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
  APP.slice(0, -1).flatMap((folder, i) => forbidInApp(folder, APP.slice(i + 1))),
);
