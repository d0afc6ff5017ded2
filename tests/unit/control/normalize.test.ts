import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { controllabilityOf } from '../../../src/control/controllability/controllability';
import { normalize } from '../../../src/control/normalize';
import { isStable } from '../../../src/control/stability/stability';
import { systemOf } from '../../../src/control/system';
import { InputError } from '../../../src/network/input-error';
import { paperStemBud } from '../../../src/network/stem-bud';
import { trueGrowth } from './stability/brute-force';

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
