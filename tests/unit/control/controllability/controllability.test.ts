import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  controllabilityOf,
  inputsToControl,
} from '../../../../src/control/controllability/controllability';
import { PRIMES } from '../../../../src/control/controllability/modular';
import { systemOf, type System } from '../../../../src/control/system';
import { fromRows, toRows, zeros } from '../../../../src/linalg/matrix';
import { MAX_NODES } from '../../../../src/network/document';
import { seededRandom } from '../../../../src/network/random';
import { matrixWith } from '../stability/brute-force';

function withInputs(system: System, nodes: number[]): System {
  const rows = toRows(system.B).map((row, k) => [...row, ...nodes.map((node) => +(node === k))]);
  return { ...system, B: fromRows(rows) };
}

function systemWith(A: System['A'], nodes: number[], horizon: System['horizon'] = 'infinite') {
  return withInputs({ A, B: zeros(A.rows, 0), time: 'discrete', horizon }, nodes);
}

const line = (size: number) => matrixWith(size, (t, s) => (t === s + 1 ? 0.1 : 0));

/** By elimination in whole numbers of any size. */
function exactRank(vectors: bigint[][]) {
  const basis: bigint[][] = [];
  for (let vector of vectors) {
    for (const row of basis) {
      const pivot = row.findIndex((value) => value !== 0n);
      const factor = vector[pivot];
      vector = vector.map((value, k) => value * row[pivot] - row[k] * factor);
    }
    if (vector.some((value) => value !== 0n)) basis.push(vector);
  }
  return basis.length;
}

/** The columns of [B, AB, …], with A and B in tenths. */
function krylovColumns({ A, B }: System, steps: number) {
  const tenths = (rows: number[][]) =>
    rows.map((row) => row.map((x) => BigInt(Math.round(10 * x))));
  const [a, b] = [tenths(toRows(A)), tenths(toRows(B))];
  let front = b[0].map((_, col) => b.map((row) => row[col]));
  return Array.from({ length: steps }).flatMap(() => {
    const now = front;
    front = now.map((x) => a.map((row) => row.reduce((sum, w, k) => sum + w * x[k], 0n)));
    return now;
  });
}

function randomSystem(random: () => number): System {
  const pick = (count: number) => Math.floor(random() * count);
  const [size, density] = [1 + pick(9), 0.1 + 0.4 * random()];
  const weight = () => (random() < density ? [0.1, 0.2, -0.3, -0.1][pick(4)] : 0);
  const B = zeros(size, pick(4));
  const horizon = 1 + pick(size + 1);
  return {
    A: matrixWith(size, weight),
    B: { ...B, data: B.data.map(weight) },
    time: 'discrete',
    horizon,
  };
}

test.each(['uncontrollable', 'ill-conditioned'])('reference/%s has the right ranks', (folder) => {
  for (const file of readdirSync(`tests/reference/${folder}`)) {
    const { network, expected } = JSON.parse(
      readFileSync(`tests/reference/${folder}/${file}`, 'utf8'),
    );
    expect(controllabilityOf(systemOf(network))).toMatchObject({
      rank: expected.rank ?? network.nodes.length,
      controllable: folder === 'ill-conditioned',
    });
  }
});

test('ranks, steps and involved nodes agree with whole-number arithmetic', () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 400; trial++) {
    const system = randomSystem(random);
    const nodes = toRows(system.A).map((_, k) => k);
    const all = krylovColumns(system, nodes.length);
    const rank = exactRank(all);
    const rankAfter = (steps: number) => exactRank(krylovColumns(system, steps));
    expect(controllabilityOf(system)).toMatchObject({
      rank,
      rankWithinHorizon: rankAfter(system.horizon as number),
      stepsNeeded: [...nodes, nodes.length].find((steps) => rankAfter(steps) === rank),
      involved: nodes.filter((k) => exactRank([...all, nodes.map((j) => BigInt(j === k))]) > rank),
    });
  }
});

test('unreachable nodes follow the direction of edges, and a gain of 0 drives nothing', () => {
  expect(controllabilityOf(systemWith(line(4), [2])).unreachable).toEqual([0, 1]);
  expect(controllabilityOf({ ...systemWith(line(2), []), B: zeros(2, 1) }).unreachable).toEqual([
    0, 1,
  ]);
});

test('the horizon limits the rank in discrete time only', () => {
  const system = systemWith(line(6), [0], 2);
  expect(controllabilityOf(system)).toMatchObject({
    rank: 6,
    rankWithinHorizon: 2,
    stepsNeeded: 6,
  });
  expect(controllabilityOf({ ...system, time: 'continuous' }).rankWithinHorizon).toBe(6);
});

test.each([PRIMES[0], PRIMES[1], 5e-324, -1.7976931348623157e308])(
  'a weight of %d counts',
  (weight) => {
    expect(
      controllabilityOf(
        systemWith(
          fromRows([
            [0, 0],
            [weight, 0],
          ]),
          [0],
        ),
      ).controllable,
    ).toBe(true);
  },
);

test('sums of residues stay exact at the largest size', () => {
  expect((MAX_NODES + 2) * Math.max(...PRIMES) ** 2).toBeLessThan(Number.MAX_SAFE_INTEGER);
});

test('a hidden twin is found among 300 densely linked nodes', () => {
  const random = seededRandom(2);
  const A = matrixWith(300, () => Math.round(random() * 999) / 1000);
  A.data.copyWithin(200 * 300, 100 * 300, 101 * 300);
  expect(controllabilityOf(systemWith(A, [0, 1]))).toMatchObject({
    rank: 299,
    involved: [100, 200],
  });
});

test('suggested inputs give control within the horizon, and none of them is spare', () => {
  const random = seededRandom(3);
  for (let trial = 0; trial < 300; trial++) {
    const system = randomSystem(random);
    const controls = (nodes: number[]) =>
      exactRank(krylovColumns(withInputs(system, nodes), system.horizon as number)) ===
      system.A.rows;
    const nodes = inputsToControl(system);
    expect(controls(nodes)).toBe(true);
    for (const node of nodes) expect(controls(nodes.filter((other) => other !== node))).toBe(false);
  }
});

test('suggested inputs are the fewest on a line, a short horizon and a large tree', () => {
  const backwards = matrixWith(5, (t, s) => (s === t + 1 ? 1 : 0));
  expect(inputsToControl(systemWith(backwards, []))).toEqual([4]);
  expect(inputsToControl(systemWith(line(6), [0], 2))).toEqual([2, 4]);
  // A binary tree needs as many inputs as it has leaves, with or without equal self-loops.
  for (const loop of [0, -1]) {
    const tree = matrixWith(255, (t, s) => (t === s ? loop : s === (t - 1) >> 1 ? 0.5 : 0));
    expect(inputsToControl(systemWith(tree, []))).toHaveLength(128);
  }
});
