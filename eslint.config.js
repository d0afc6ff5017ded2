import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { imports } from './config/eslint-imports.js';

/** The engine is reached through `api` only. The document and its pure edits are open to all. */
const DOOR = ['network', 'api'];
const APP = [...DOOR, 'worker', 'state'];

/** Each folder of src, with the others that it may import. */
const LAYERS = {
  linalg: [],
  network: ['linalg'],
  control: ['linalg', 'network'],
  formats: ['linalg', 'network', 'control'],
  api: ['linalg', 'network', 'control', 'formats'],
  index: DOOR,
  cli: DOOR,
  worker: DOOR,
  state: [...DOOR, 'worker'],
  'ui/kit': DOOR,
  'ui/panels': [...APP, 'ui/kit'],
  'ui/dialogs': [...APP, 'ui/kit', 'ui/panels'],
  'ui/pages': [...APP, 'ui/kit', 'ui/panels', 'ui/dialogs'],
  'ui/shell': [...APP, 'ui/kit', 'ui/panels', 'ui/dialogs', 'ui/pages'],
};
const UI = Object.keys(LAYERS).filter((layer) => layer.startsWith('ui/'));

/** Packages that only some layers may import. */
const PACKAGES = {
  '^(react-|radix-ui|cytoscape|plotly|katex|lucide)': UI,
  '^react(/|$)': ['state', ...UI],
  '^zustand': ['state', ...UI.filter((tier) => tier !== 'ui/kit')],
  '^node:': ['cli'],
};

export default typescript.config(
  { ignores: ['dist', 'lib', 'test-results', 'playwright-report', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**'],
    plugins: { imports },
    rules: {
      'imports/layers': ['error', { layers: LAYERS, packages: PACKAGES }],
      'imports/no-cycle': 'error',
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/ui/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
);
