import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { openApp, settled } from './app';
import { accept, pickFile } from './files';
import { test } from './fixture';

test('a random walk is marginally stable, and is offered a finite horizon', async ({ page }) => {
  await openApp(page);
  const walk = readFileSync('tests/reference/numbers/stochastic-star-infinite.json');
  await pickFile(page, 'walk.json', walk);
  await accept(page);
  await expect(page.getByRole('button', { name: 'marginally stable' })).toBeVisible();
  await expect(page.getByText(/marginally stable.*no limit/).first()).toBeVisible();
  await page.getByRole('button', { name: 'Use a finite horizon' }).first().click();
  await settled(page);
  await expect(page.getByText(/has no limit/)).toHaveCount(0);
});
