import { readFileSync } from 'node:fs';
import { toRows, type Matrix } from '../../../../src/linalg/matrix';
import type { NetworkDocument, Time } from '../../../../src/network/document';
import { matrixWith } from './brute-force';

export const stored = (name: string): NetworkDocument =>
  JSON.parse(readFileSync(`tests/reference/numbers/${name}.json`, 'utf8'));

/** At an infinite horizon, with an input on each of these nodes. */
export function networkOf(A: Matrix, time: Time, driven = [0]): NetworkDocument {
  const edges = toRows(A).flatMap((row, t) =>
    row.map((weight, s) => ({ source: `${s}`, target: `${t}`, weight })),
  );
  return {
    format: 'ecm-studio',
    version: 1,
    time,
    horizon: 'infinite',
    nodes: Array.from({ length: A.rows }, (_, node) => ({ id: `${node}` })),
    edges: edges.filter(({ weight }) => weight !== 0),
    inputs: driven.map((node) => ({ id: `u${node}`, drives: [{ node: `${node}`, gain: 1 }] })),
  };
}

/** The companion matrix with exactly these poles, which are given in hundredths. */
export function filter(poles: number[]) {
  let p = [1n];
  for (const pole of poles) p = [...p, 0n].map((c, k) => c - BigInt(pole) * (p[k - 1] ?? 0n));
  return matrixWith(poles.length, (t, s) =>
    t === 0 ? Number(`${-p[s + 1]}e-${2 * (s + 1)}`) : Number(t === s + 1),
  );
}

/** A Jordan block, made dense by changes of basis in whole numbers. */
export function hiddenJordanBlock(size: number, eigenvalue: number, random: () => number) {
  const A = matrixWith(size, (t, s) => (t === s ? eigenvalue : Number(t === s + 1)));
  for (let step = 0; step < 3 * size; step++) {
    const i = step % size;
    const j = (i + 1 + Math.floor(random() * (size - 1))) % size;
    const sign = random() < 0.5 ? 1 : -1;
    for (let k = 0; k < size; k++) A.data[i * size + k] += sign * A.data[j * size + k];
    for (let k = 0; k < size; k++) A.data[k * size + j] -= sign * A.data[k * size + i];
  }
  return A;
}
