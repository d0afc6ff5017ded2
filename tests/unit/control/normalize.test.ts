import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyze } from '../../../src/api/commands/analyze';
import { controllabilityOf } from '../../../src/control/controllability/controllability';
import { normalize, normalizeByLargest } from '../../../src/control/normalize';
import { isStable } from '../../../src/control/stability/stability';
import { systemOf } from '../../../src/control/system';
import { fromRows } from '../../../src/linalg/matrix';
import { InputError } from '../../../src/network/input-error';
import { seededRandom } from '../../../src/network/random';
import { paperStemBud } from '../../../src/network/stem-bud';
import { matrixWith, TIMES, trueGrowth } from './stability/brute-force';
import { networkOf, stored } from './stability/cases';

const reference = (name: string) =>
  JSON.parse(readFileSync(`tests/reference/${name}.json`, 'utf8')).network;
const signed = reference('analyze/signed-with-loops');
const radiusOf = (document: typeof signed) => trueGrowth(systemOf(document).A, 'discrete');

test('to a radius', () => {
  for (const document of [signed, paperStemBud(2)]) {
    expect(radiusOf(normalize(document, { radius: 0.5 }))).toBeCloseTo(0.5, 10);
    expect(isStable(systemOf(normalize(document, { radius: 1 })).A, 'discrete')).toBe(false);
  }
});

test('A / (c + ρ), and minus I in continuous time', () => {
  const { A } = systemOf(signed);
  for (const time of ['discrete', 'continuous']) {
    const result = normalize({ ...signed, time }, { offset: 1 });
    systemOf(result).A.data.forEach((weight, k) => {
      const leak = time === 'continuous' && k % (A.cols + 1) === 0 ? 1 : 0;
      expect(weight).toBeCloseTo(A.data[k] / (1 + radiusOf(signed)) - leak, 10);
    });
    expect(new Set(result.edges.map((e) => `${e.source} ${e.target}`)).size).toBe(
      result.edges.length,
    );
  }
});

test('a network without cycles keeps its weights where there is nothing to divide by', () => {
  const line = paperStemBud(0);
  expect(normalize(line, { radius: 0.9 })).toEqual(line);
  expect(normalize(line, { offset: 0 })).toEqual(line);
  expect(normalize(line, { offset: 2 }).edges[0].weight).toBe(0.45);
});

test('paths that cancel still cancel', () => {
  for (const offset of [0.7, 1.3, 1.7, 2.9, 3]) {
    const scaled = normalize(reference('uncontrollable/paths-cancel'), { offset });
    expect(controllabilityOf(systemOf(scaled)).rank).toBe(2);
  }
});

test.each([{ radius: 0 }, { radius: NaN }, { offset: -1 }, { offset: Infinity }])(
  '%o is refused',
  (how) => {
    expect(() => normalize(signed, how)).toThrow(InputError);
  },
);

const rankOf = (document: typeof signed) => controllabilityOf(systemOf(document)).rank;
const RULES = [{ radius: 0.9 }, { radius: 0.01 }, { radius: 1 }, { offset: 1 }, { offset: 0.37 }];

/** Node 0 reaches node 4 by three paths, whose weights a, b and −(a + b) cancel. */
function cancelling(a: string, b: string, sum: string) {
  return fromRows([
    [0.5, 0, 0, 0, 0],
    [1, 0, 0, 0, 0],
    [1, 0, 0, 0, 0],
    [1, 0, 0, 0, 0],
    [0, Number(a), Number(b), -Number(sum), 0.25],
  ]);
}

test('an uncontrollable Laplacian keeps its rank and its refusal', async () => {
  const network = stored('normalize-changes-rank');
  for (const how of RULES) expect(rankOf(normalize(network, how))).toBe(5);
  const result = analyze(normalize(network, { offset: 1 }), { metric: 'logdet' });
  await expect(result).rejects.toThrow(/uncontrollable/);
});

test('the rank is kept for inputs that are chosen afterwards', () => {
  const network = networkOf(cancelling('0.123457', '0.765433', '0.88889'), 'discrete');
  const { inputs } = networkOf(systemOf(network).A, 'discrete', [0, 1, 2, 3, 4]);
  for (let offset = 0.3; offset < 3; offset += 0.31) {
    const scaled = normalize({ ...network, inputs }, { offset });
    expect(rankOf({ ...scaled, inputs: network.inputs })).toBe(2);
  }
});

test.each(TIMES)('weights of any length keep the rank in %s time', (time) => {
  const random = seededRandom(9);
  for (let digits = 1; digits <= 14; digits++) {
    const draw = () => Math.ceil(random() * 10 ** digits);
    const [a, b] = [draw(), draw()];
    const decimal = (whole: number) => `${whole}e-${digits}`;
    const unit = (times: number) => Number(decimal(times * a));
    const path = matrixWith(6, (t, s) =>
      t === s ? unit(t % 5 === 0 ? -1 : -2) : Math.abs(t - s) === 1 ? unit(1) : 0,
    );
    const paths = networkOf(cancelling(decimal(a), decimal(b), decimal(a + b)), time);
    for (const how of RULES) {
      expect(rankOf(normalize(networkOf(path, time, [1]), how))).toBe(5);
      expect(rankOf(normalize(paths, how))).toBe(2);
    }
    expect(rankOf(normalizeByLargest(paths))).toBe(2);
  }
});

test('a radius of 1 is never rounded into stability', () => {
  for (const radius of [1, 1.0000001]) {
    const network = { ...stored('normalize-changes-rank'), time: 'discrete' as const };
    expect(isStable(systemOf(normalize(network, { radius })).A, 'discrete')).toBe(false);
  }
});

test('a nilpotent matrix is not scaled, even if its weights were rounded', () => {
  const exact = stored('normalize-signed-nilpotent');
  const edges = exact.edges.map((edge) => ({ ...edge, weight: edge.weight / 7 }));
  for (const network of [exact, { ...exact, edges }]) {
    expect(normalize(network, { radius: 0.9 })).toEqual(network);
  }
});
