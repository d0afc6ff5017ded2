import { expect, test } from 'vitest';
import { controllabilityOf } from '../../../../src/control/controllability/controllability';
import { inputsToControl } from '../../../../src/control/controllability/input-choice';
import { rankRaisingEdges } from '../../../../src/control/controllability/rank-raising-edges';
import { withAddedWeight } from '../../../../src/control/system';
import { fromRows, toRows } from '../../../../src/linalg/matrix';
import { seededRandom } from '../../../../src/network/random';

/** Sparse, with weights of 1, so that cancellations and twins are common. */
function drawing(seed) {
  const random = seededRandom(seed);
  const n = 3 + (seed % 4);
  const symmetric = seed % 3 === 0;
  const nodes = [...Array(n).keys()];
  const A = nodes.map(() => nodes.map(() => Number(random() < 0.25)));
  A[1][0] = 1;
  if (symmetric) for (const j of nodes) for (let i = 0; i < j; i++) A[i][j] = A[j][i];
  const B = nodes.map((node) => [Number(node === 0), Number(node === 2 && random() < 0.3)]);
  const outputs =
    seed % 5 < 2 ? nodes.filter((node) => node === n - 1 || random() < 0.6) : undefined;
  const horizon = seed % 7 < 2 ? 3 : 'infinite';
  return { A: fromRows(A), B: fromRows(B), time: 'discrete', horizon, symmetric, outputs };
}

/** The rank of the outputs' rows of [B AB …], by elimination in whole numbers. */
function exactRank({ A, B, horizon, outputs }) {
  const whole = (M) => toRows(M).map((row) => row.map(BigInt));
  const a = whole(A);
  let X = whole(B);
  let K = X.map(() => []);
  for (let t = 0; t < (horizon === 'infinite' ? A.rows : horizon); t++) {
    K = K.map((row, k) => [...row, ...X[k]]);
    X = a.map((row) => X[0].map((_, col) => row.reduce((sum, w, k) => sum + w * X[k][col], 0n)));
  }
  let rows = outputs?.map((node) => K[node]) ?? K;
  for (let rank = 0; ; rank++) {
    const pivot = rows.find((row) => row.some(Boolean));
    if (!pivot) return rank;
    const col = pivot.findIndex(Boolean);
    rows = rows.map((row) => row.map((x, k) => x * pivot[col] - pivot[k] * row[col]));
  }
}

const SEEDS = Array.from({ length: 140 }, (_, k) => k + 1);

test('the output rank is exact, and the suggested inputs make it full', () => {
  for (const system of SEEDS.map(drawing).filter(({ outputs }) => outputs)) {
    const found = controllabilityOf(system);
    expect(found.rankWithinHorizon).toBe(exactRank(system));
    expect(exactRank({ ...system, horizon: found.stepsNeeded })).toBe(found.rank);
    if (found.stepsNeeded > 1) {
      expect(exactRank({ ...system, horizon: found.stepsNeeded - 1 })).toBeLessThan(found.rank);
    }
    const more = inputsToControl(system);
    const B = toRows(system.B).map((row, node) => [...row, ...more.map((k) => Number(k === node))]);
    expect(exactRank({ ...system, B: fromRows(B) })).toBe(system.outputs.length);
  }
});

test('the edges that raise the rank are those that brute force finds', () => {
  let listed = 0;
  for (const system of SEEDS.map(drawing)) {
    const n = system.A.rows;
    const before = exactRank(system);
    const expected = Array.from({ length: n * n }, (_, k) => ({
      source: k % n,
      target: Math.floor(k / n),
    }))
      .filter(({ source, target }) => !system.symmetric || source <= target)
      .map((edge) => ({
        ...edge,
        weight: system.A.data[edge.target * n + edge.source] + 1,
        rank: exactRank(withAddedWeight(system, edge, 1)),
      }))
      .filter(({ rank }) => rank > before);
    const inWords = ({ source, target, weight, rank }) =>
      `${system.symmetric ? [source, target].sort() : [source, target]} ${weight} ${rank}`;
    const all = rankRaisingEdges(system, Infinity);
    expect(all.isComplete).toBe(true);
    expect(all.edges.map(inWords).sort()).toEqual(expected.map(inWords).sort());
    const ranks = expected.map(({ rank }) => rank).sort((a, b) => b - a);
    expect(rankRaisingEdges(system, 2).edges.map(({ rank }) => rank)).toEqual(ranks.slice(0, 2));
    listed += expected.length;
  }
  expect(listed).toBeGreaterThan(300);
});
