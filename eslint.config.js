import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A layer imports only from those before it. */
const LAYERS = [
  'linalg',
  'network',
  'control',
  'formats',
  'api',
  'index',
  'worker',
  'state',
  'ui',
  'cli',
];
/** The layers after `api` reach these only through it. */
const ENGINE = ['linalg', 'control', 'formats'];
const BROWSER_LAYERS = ['worker', 'state', 'ui'];
const UI_PACKAGES = '^(react-|radix-ui|cytoscape|plotly|katex|lucide)';

function layerRule(layer, position) {
  const banned = [...LAYERS.slice(position + 1), ...(layer === 'cli' ? BROWSER_LAYERS : [])];
  const patterns = [
    {
      regex: `^(\\./|(\\.\\./)+)(${banned.join('|')})(/|$)`,
      message: `src/${layer} may not import from ${banned.join(', ')}.`,
    },
  ];
  if (position > LAYERS.indexOf('api')) {
    patterns.push({
      regex: `^(\\./|(\\.\\./)+)(${ENGINE.join('|')})/`,
      message: 'Reach the engine through src/api.',
    });
  }
  if (layer !== 'ui') patterns.push({ regex: UI_PACKAGES, message: 'Only src/ui draws.' });
  if (layer !== 'ui' && layer !== 'state') {
    patterns.push({ regex: '^(react|zustand)', message: 'This layer knows nothing of the app.' });
  }
  if (layer !== 'cli') patterns.push({ regex: '^node:', message: 'This runs in a browser too.' });
  // no-restricted-imports does not look at import(), which loads readers and views.
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
    message,
  }));
  return {
    files: [layer === 'index' ? 'src/index.ts' : `src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamic],
    },
  };
}

export default typescript.config(
  { ignores: ['dist', 'lib', 'test-results', 'playwright-report', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**'],
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/ui/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  ...LAYERS.map(layerRule),
);
