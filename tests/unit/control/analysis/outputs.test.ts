import { describe, expect, test } from 'vitest';
import { analysisOf, evaluate } from '../../../../src/control/analysis';
import { uncheckedEcm } from '../../../../src/control/precision/unchecked';
import { withAddedWeight } from '../../../../src/control/system';
import { fromRows, toRows } from '../../../../src/linalg/matrix';
import { seededRandom } from '../../../../src/network/random';
import { answer } from './oracles';

const METRICS = ['trace', 'logdet', 'trace-inverse', 'min-eigenvalue', 'eigenvalue:2'] as const;
const TIMES = [
  ['discrete', 5],
  ['discrete', 37],
  ['discrete', 'infinite'],
  ['continuous', 1.5],
  ['continuous', 'infinite'],
] as const;
const N = 6;

function directed(time, horizon, outputs?) {
  const random = seededRandom(7);
  const decay = (row, col) => Number(time === 'continuous' && row === col);
  const rows = (cols, entry) =>
    Array.from({ length: N }, (_, row) => Array.from({ length: cols }, (_, k) => entry(row, k)));
  const A = fromRows(rows(N, (row, col) => 0.7 * (random() - 0.45) - decay(row, col)));
  return { A, B: fromRows(rows(2, () => random() - 0.3)), time, horizon, outputs };
}

function expectClose(found, expected, tolerance) {
  const size = Math.hypot(...expected);
  expect(Math.hypot(...found.map((x, k) => x - expected[k]))).toBeLessThan(tolerance * size);
}

describe.each(TIMES)('outputs in %s time, horizon %s', (time, horizon) => {
  const system = directed(time, horizon, [4, 0, 3]);

  test('the metrics are those of the block of the whole Gramian', () => {
    const W = toRows(answer(analysisOf(directed(time, horizon)).gramian()).gramian);
    const block = system.outputs.map((row) => system.outputs.map((col) => W[row][col]));
    const [[a, b, c], [, d, e], [, , f]] = block;
    const det = a * (d * f - e * e) - b * (b * f - e * c) + c * (b * e - d * c);
    const minors = d * f - e * e + a * f - c * c + a * d - b * b;
    const analysis = analysisOf(system);
    const values = METRICS.slice(0, 3).map((metric) => answer(analysis.value({ metric })).value);
    expectClose(values, [a + d + f, Math.log(det), -minors / det], 1e-10);
    expectClose(answer(analysis.outputGramian()).gramian.data, block.flat(), 1e-13);
    const { values: spectrum } = answer(analysis.spectrum());
    expectClose([spectrum.reduce((x, y) => x * y)], [det], 1e-8);
    expect(analysis.value({ metric: 'eigenvalue:4' }).problem.message).toMatch(/of 3 outputs/);
  });

  test.each(METRICS)('the ECM of %s is half its gradient, and the shares add up', (metric) => {
    const slopes = Array.from({ length: N * N }, (_, entry) => {
      const edge = { source: entry % N, target: Math.floor(entry / N) };
      const at = (step) => answer(evaluate(withAddedWeight(system, edge, step), { metric })).value;
      return (at(1e-6) - at(-1e-6)) / 4e-6;
    });
    const analysis = analysisOf(system);
    const { ecm } = answer(analysis.centrality({ metric }));
    expectClose(ecm.data, slopes, 1e-6);
    expectClose(uncheckedEcm(system, { metric }).ecm.data, slopes, 1e-6);
    const own = [0, 1].map((k) => answer(analysis.centrality({ metric }, [k])).ecm.data[2 * N + 5]);
    const { shares } = answer(analysis.inputShares({ metric }, { source: 5, target: 2 }));
    expectClose(shares, own, 1e-8);
    expectClose([own[0] + own[1]], [ecm.data[2 * N + 5]], 1e-8);
  });

  test.each(METRICS)('every node as an output, in any order, changes nothing: %s', (metric) => {
    const [plain, all] = [undefined, [2, 5, 0, 1, 4, 3]].map((outputs) => {
      const analysis = analysisOf(directed(time, horizon, outputs));
      return { ...answer(analysis.value({ metric })), ...answer(analysis.centrality({ metric })) };
    });
    expectClose([all.value], [plain.value], 1e-8);
    expectClose(all.ecm.data, plain.ecm.data, 1e-7);
  });
});

// Isolated nodes make W singular, and leave its block on the others as it was.
test.each([14, 24])('an ill-conditioned block of %i nodes keeps its digits', (size) => {
  const random = seededRandom(size);
  const weights = Array.from({ length: size }, () =>
    Array.from({ length: size }, () => Math.round((900 * (random() - 0.5)) / size ** 0.5) / 1000),
  );
  const inputs = weights.map((_, node) => [Number(node === 0)]);
  const alone = { A: fromRows(weights), B: fromRows(inputs), time: 'discrete', horizon: 2 * size };
  const system = {
    ...alone,
    A: fromRows([new Array(size + 1).fill(0), ...weights.map((row) => [0, ...row])]),
    B: fromRows([[0], ...inputs]),
    outputs: weights.map((_, node) => node + 1),
  };
  for (const metric of ['logdet', 'trace-inverse', 'min-eigenvalue']) {
    const [expected, found] = [alone, system].map((each) => analysisOf(each));
    const value = answer(found.value({ metric }));
    expect(value.digits).toBeGreaterThanOrEqual(6);
    expectClose([value.value], [answer(expected.value({ metric })).value], 1e-6);
    const [, ...rows] = toRows(answer(found.centrality({ metric })).ecm);
    const ecm = rows.flatMap((row) => row.slice(1));
    expectClose(ecm, answer(expected.centrality({ metric })).ecm.data, 1e-6);
  }
});

test('paths that cancel at the only output leave it exactly at rest', () => {
  const A = fromRows([
    [0, 0, 0, 0],
    [0.1, 0, 0, 0],
    [0.3, 0, 0, 0],
    [0, 0.9, -0.3, 0],
  ]);
  const B = fromRows([[1], [0], [0], [0]]);
  const analysis = analysisOf({ A, B, time: 'discrete', horizon: 6, outputs: [3] });
  expect(answer(analysis.value({ metric: 'trace' })).value).toBe(0);
  expect(answer(analysis.centrality({ metric: 'trace' })).ecm.data.some(Boolean)).toBe(false);
  expect(analysis.value({ metric: 'logdet' }).problem.message).toMatch(/output.*rank 0 of 1/);
});
