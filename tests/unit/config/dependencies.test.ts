import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');

test('Cytoscape, whose private renderer is used, is pinned to the locked version', () => {
  const { packages } = JSON.parse(read('package-lock.json'));
  const { version } = packages['node_modules/cytoscape'];
  expect(JSON.parse(read('package.json')).devDependencies.cytoscape).toBe(version);
  expect(packages[''].devDependencies.cytoscape).toBe(version);
});

test.each([
  ['the first script', 'react-dom', 'Meta Platforms'],
  ['a lazy script', 'plotly.js-basic-dist-min', 'Plotly'],
  ['code inside a package', 'plotly.js-basic-dist-min', 'Kyle Simpson'],
  ['a worker', 'papaparse', 'Matthew Holt'],
  ['a lazy script of a worker', 'read-excel-file', 'Permission is hereby granted'],
  ['a package with no licence file', 'saxes', 'Louis-Dominique Dubeau'],
  ['the text font', '@fontsource-variable/inter', 'SIL OPEN FONT LICENSE'],
  ['the formula fonts', 'katex', 'Design Science'],
])('the site has the licence notice of %s', (_, name, words) => {
  const notices = read('dist/THIRD-PARTY-LICENSES.txt').split('\n## ');
  expect(notices.find((notice) => notice.startsWith(`${name} `))).toContain(words);
});

test.each(['library', 'cli'])('the %s has the notices of what it bundles', (part) => {
  expect(read(`lib/${part}/THIRD-PARTY-LICENSES.md`)).toMatch(/## ml-matrix .*\n\nThe MIT License/);
});
