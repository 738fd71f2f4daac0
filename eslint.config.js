import js from '@eslint/js';
import ember from 'eslint-plugin-ember/recommended';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importLayers } from './scripts/import-layers.js';

export default defineConfig([
  globalIgnores(['**/dist/', '**/tmp/']),
  js.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
  },
  { files: ['**/*.{ts,gts}'], extends: [ts.configs.recommended] },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  importLayers,
  ember.configs.gjs,
  ember.configs.gts,
  { files: ['**/*.{gjs,gts}'], plugins: ember.configs.base.plugins },
]);
