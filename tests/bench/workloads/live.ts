// A network of the size and density of C. elegans, measured against one `analyze` of it.
import type { Page } from '@playwright/test';
import { analyze, edge, normalize } from 'ecm-studio';
import { offerFile, settle, timeKey, withPage } from '../app-session';
import type { Row } from '../row';
import { sparseNetwork } from '../sparse-network';
import { medianSeconds } from '../timing';

const RUNS = 3;
const SLIDER_STEPS = 11;

const median = (times: number[]) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** The seconds from the click on Open until every result and the best edge's curve are drawn. */
async function timeOpening(page: Page, network): Promise<number> {
  const button = await offerFile(page, network);
  await page.evaluate(`void (window.opened = new Promise((resolve) => {
    addEventListener('click', ({ timeStamp }) => {
      const timer = setInterval(() => {
        const title = document.querySelector('.edge-curve .xtitle')?.textContent ?? '';
        if (!/n\\d+ → n\\d+/.test(title)) return;
        if (document.querySelector('[aria-busy="true"], [data-stale="true"], .working')) return;
        clearInterval(timer);
        resolve((performance.now() - timeStamp) / 1000);
      }, 20);
    }, { capture: true, once: true });
  }))`);
  await button.click();
  return page.evaluate('window.opened');
}

/** The seconds from one step of the slider until the value changes, and until the heatmap does. */
async function timeSliderStep(page: Page): Promise<{ value: number; heatmap: number }> {
  await page.evaluate(`void (window.valueShown = new Promise((resolve) => {
    const output = document.querySelector('.readout.answer output');
    addEventListener('keydown', ({ timeStamp }) => {
      const observer = new MutationObserver(() => {
        if (output.dataset.stale === 'true') return;
        observer.disconnect();
        resolve((performance.now() - timeStamp) / 1000);
      });
      observer.observe(output, { subtree: true, childList: true, characterData: true, attributes: true });
    }, { capture: true, once: true });
  }))`);
  const heatmap = await timeKey(page, { key: 'PageUp' });
  await settle(page);
  return { value: await page.evaluate('window.valueShown'), heatmap };
}

async function inApp(page: Page, network) {
  const opening = await timeOpening(page, network);
  await page.getByRole('slider', { name: 'Added weight' }).focus();
  const steps = [];
  for (let step = 0; step < SLIDER_STEPS; step++) steps.push(await timeSliderStep(page));
  return { opening, steps };
}

export default async function live(): Promise<Row[]> {
  const network = await normalize(sparseNetwork(454), { radius: 0.9 });
  const rows: Row[] = [];
  for (const [metric, maxRatio] of [
    ['trace', 3],
    ['logdet', 5],
  ] as const) {
    const baselineSeconds = await medianSeconds(() => analyze(network, { metric }), RUNS);
    const options = { from: 'n0', to: 'n1', curve: true, metric };
    const seconds = await medianSeconds(() => edge(network, options), RUNS);
    const { opening, steps } = await withPage(metric, (page) => inApp(page, network));
    rows.push(
      { name: `live: edge with its curve, ${metric}`, seconds, baselineSeconds, maxRatio },
      { name: `live: opening, ${metric}`, seconds: opening, baselineSeconds, maxRatio: 4 },
      {
        name: `live: slider to value, ${metric}`,
        seconds: median(steps.map(({ value }) => value)),
        maxSeconds: 0.016,
      },
      {
        name: `live: slider to heatmap, ${metric}`,
        seconds: median(steps.map(({ heatmap }) => heatmap)),
        baselineSeconds,
        maxRatio: 0.2,
        note: `the first step takes ${steps[0].heatmap.toFixed(2)} s`,
      },
    );
  }
  return rows;
}
