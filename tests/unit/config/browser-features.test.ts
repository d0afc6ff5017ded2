import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { BROWSERS } from '../../../config/browsers.js';
import { scriptFeatures, styleFeatures } from './browser-features';

const compatibility = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** Features that a supported browser lacks, and why the app works without each. */
const OPTIONAL = {
  'api.TouchEvent': 'Read only on a touch screen',
  'api.TouchList': 'Read only on a touch screen',
  'css.properties.cursor': 'A touch screen has none',
  'css.properties.resize': 'The text box keeps its size',
  'css.properties.content-visibility': 'Long lists are only drawn more slowly',
  'css.properties.contain-intrinsic-height': 'It goes with content-visibility',
  'css.properties.scrollbar-width': 'Scroll bars keep their usual width',
  'css.properties.field-sizing': 'A field keeps its usual size, and its text scrolls',
  'css.properties.-webkit-touch-callout': 'Only iOS has the callout that it turns off',
  'css.properties.font-family.ui-monospace': 'The next font in the list is used',
};

const isOptional = (feature) =>
  Object.keys(OPTIONAL).some((path) => `${feature}.`.startsWith(`${path}.`));

function lackingBrowsers(feature) {
  const support = feature.split('.').reduce((at, key) => at?.[key], compatibility)
    ?.__compat?.support;
  // The build adds the prefixes that a style needs.
  const mayHavePrefix = feature.startsWith('css.');
  const hasIt = ({ mdn, version }) =>
    [support[mdn]]
      .flat()
      .some(({ version_added, version_removed, flags, prefix, alternative_name }) => {
        if (flags || alternative_name || (prefix && !mayHavePrefix)) return false;
        const isBy = (release) => parseFloat(String(release).replace('≤', '')) <= Number(version);
        return isBy(version_added) && !isBy(version_removed);
      });
  return support ? BROWSERS.filter((browser) => !hasIt(browser)).map(({ name }) => name) : [];
}

test('a feature that is too new is noticed', () => {
  expect(lackingBrowsers('javascript.builtins.Object.groupBy')).toContain('Safari');
});

test.each([
  ['script', scriptFeatures, ['api.OffscreenCanvas', 'javascript.builtins.Array.toSorted']],
  ['style', styleFeatures, ['css.selectors.has', 'css.types.color.color-mix']],
])('every supported browser has the %s features in use', (_, find, known) => {
  const features = [...find()];
  expect(features).toEqual(expect.arrayContaining(known));
  const lacking = features
    .filter((feature) => !isOptional(feature) && lackingBrowsers(feature).length > 0)
    .map((feature) => `${feature} is not in ${lackingBrowsers(feature).join(', ')}`);
  expect(lacking).toEqual([]);
});
