import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BROWSERS } from '../../../config/browsers.js';
import viteConfig from '../../../vite.config';

test('the README and the build name the same browsers', () => {
  const readme = readFileSync('README.md', 'utf8');
  for (const { name, target, version } of BROWSERS) {
    expect(readme).toContain(`${name} ${version}`);
    expect(viteConfig.build.target).toContain(`${target}${version}`);
  }
});
