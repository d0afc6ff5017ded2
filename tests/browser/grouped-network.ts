import { packLink } from '../../src/formats/share-link';
import { discPositions } from '../../src/network/positions';
import { seededRandom } from '../../src/network/random';
import { openApp } from './app';
import { press } from './files';
import { expect } from './fixture';

export const SYSTEMS = ['visual', 'motor', 'limbic', 'frontal'];
export const MATRIX = 'Edge centrality matrix';

/** Node k is in system k mod 4, and its edges stay there. The names run against the file's order. */
export function groupedNetwork(size, changes = {}) {
  const random = seededRandom(size);
  const points = discPositions(size);
  const ids = Array.from({ length: size }, (_, k) => `${k}`);
  return {
    format: 'ecm-studio',
    version: 1,
    horizon: 6,
    nodes: ids.map((id, k) => ({
      id,
      label: `N${size - k}`,
      ...points[k],
      attributes: { system: SYSTEMS[k % 4] },
    })),
    edges: ids.flatMap((source, k) =>
      [4, 12]
        .filter((step) => k + step < size)
        .map((step) => ({
          source,
          target: ids[k + step],
          weight: Math.round(10 + 50 * random()) / 100,
        })),
    ),
    // Each input drives two systems, so that the ECM is not zero between them.
    inputs: ids.slice(0, 8).map((node, k) => ({
      id: `u${node}`,
      drives: [
        { node, gain: 1 },
        { node: ids[k + 1], gain: 0.5 },
      ],
    })),
    ...changes,
  };
}

export const openNetwork = async (page, document, view = {}) =>
  openApp(page, `#network=${await packLink({ document, view })}`);
export const rowNames = (page) => page.locator('.heatmap-rows text');

export async function chooseView(page, choices) {
  await press(page, 'View');
  for (const [name, choice] of Object.entries(choices)) {
    if (choice === true) await page.getByRole('checkbox', { name }).check();
    else await page.getByRole('combobox', { name }).selectOption({ label: choice });
  }
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
}
