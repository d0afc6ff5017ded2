import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { settle, timeEdit, withApp } from '../app-session';
import { runBaseline } from '../baseline';
import type { Row } from '../row';

const medium = JSON.parse(readFileSync('tests/reference/analyze/medium-30.json', 'utf8')).network;

async function medianEdit(page: Page): Promise<number> {
  const times = [];
  for (let count = 0; count < 30; count++) {
    times.push(await timeEdit(page, count));
    await settle(page);
  }
  return times.sort((a, b) => a - b)[times.length / 2];
}

/** Edits, hovers, zooms, selects, and changes tab and theme, as a person would. */
async function longestTask(page: Page): Promise<number> {
  await page.evaluate(`window.longest = 0; new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: 'longtask' })`);
  for (let count = 0; count < 4; count++) await timeEdit(page, count);
  for (const [x, y] of [
    [800, 280],
    [300, 400],
  ]) {
    await page.mouse.move(x, y);
    await page.mouse.move(x + 60, y + 40, { steps: 10 });
    await page.mouse.wheel(0, -400);
    await page.mouse.click(x, y);
  }
  for (const key of ['Control+a', 'Escape']) await page.keyboard.press(key, { delay: 1000 });
  await page.emulateMedia({ colorScheme: 'dark' });
  for (const name of ['Sparsity', 'Weights', 'ECM']) await page.getByRole('tab', { name }).click();
  await settle(page);
  await page.getByRole('button', { name: 'Edit as a table' }).click();
  await page.getByRole('tab', { name: 'Edges' }).click();
  await settle(page);
  return (await page.evaluate<number>('longest')) / 1000;
}

async function heapMegabytes(page: Page): Promise<number> {
  await settle(page);
  const device = await page.context().newCDPSession(page);
  await device.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await device.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

async function thousandEdits(page: Page): Promise<Row> {
  const heaps = [];
  const started = performance.now();
  for (let count = 1; count <= 1000; count++) {
    await page
      .getByRole('slider', { name: 'Added weight' })
      .press(count % 20 < 10 ? 'ArrowRight' : 'ArrowLeft');
    await page.keyboard.press('Control+Enter');
    if (count % 250 === 0) heaps.push((await heapMegabytes(page)).toFixed(1));
  }
  const seconds = (performance.now() - started) / 1000;
  return {
    name: 'app: 1,000 edits, 30 nodes',
    seconds,
    note: `page heap each 250: ${heaps.join(', ')} MB`,
  };
}

export default async function run(): Promise<Row[]> {
  const [paper, large] = [runBaseline('paper'), runBaseline('large')];
  return [
    {
      name: 'app: edit to heatmap, 30 nodes',
      seconds: await withApp(medium, 'logdet', medianEdit),
      maxSeconds: 0.016,
    },
    {
      name: 'app: edit to heatmap, paper',
      seconds: await withApp(paper.document, 'logdet', medianEdit),
      baselineSeconds: paper.seconds,
      maxSeconds: 0.1,
    },
    {
      name: 'app: longest main-thread task, large',
      seconds: await withApp(large.document, 'trace', longestTask),
      maxSeconds: 0.2,
    },
    await withApp(medium, 'logdet', thousandEdits),
  ];
}
