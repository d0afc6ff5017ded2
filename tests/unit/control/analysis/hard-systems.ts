// Seeded families of systems on which floating point goes wrong in different ways.
import type { System } from '../../../../src/control/system';
import { eigenvalues } from '../../../../src/linalg/eigenvalues';
import { add, scale } from '../../../../src/linalg/entrywise';
import { identity, zeros, type Matrix } from '../../../../src/linalg/matrix';
import { multiply } from '../../../../src/linalg/multiply';
import { seededRandom } from '../../../../src/network/random';

type Random = () => number;

function filled(rows: number, cols: number, entry: (r: number, c: number) => number): Matrix {
  const { data } = zeros(rows, cols);
  return { rows, cols, data: data.map((_, k) => entry(Math.floor(k / cols), k % cols)) };
}

function withRadius(A: Matrix, radius: number): Matrix {
  const { re, im } = eigenvalues(A);
  return scale(A, radius / (Math.max(...re.map((x, k) => Math.hypot(x, im[k]))) || 1));
}

const signed = (random: Random) => 2 * random() - 1;
const typed = (value: number) => Number(value.toPrecision(2));

/** Hides a triangular matrix by a reflection, which keeps its eigenvalues and its transients. */
function reflected(A: Matrix, random: Random): Matrix {
  const v = filled(A.rows, 1, () => signed(random));
  const square = multiply(v, v, { transposeA: true }).data[0];
  const H = add(identity(A.rows), multiply(v, v, { transposeB: true }), -2 / square);
  return multiply(multiply(H, A), H);
}

export const FAMILIES: Record<string, (n: number, random: Random) => Matrix> = {
  positive: (n, random) =>
    withRadius(
      filled(n, n, () => (random() < 0.5 ? random() : 0)),
      0.2 + 0.78 * random(),
    ),
  signed: (n, random) =>
    withRadius(
      filled(n, n, () => (random() < 0.6 ? signed(random) : 0)),
      0.2 + 0.9 * random(),
    ),
  'nearly marginal': (n, random) => {
    const low = random() < 0.5 ? 0 : -1;
    return withRadius(
      filled(n, n, () => low + (1 - low) * random()),
      1 - 10 ** (-2 - 9 * random()),
    );
  },
  triangular: (n, random) => {
    const gain = 10 ** (3 * random());
    return filled(n, n, (r, c) => (r === c ? 0.9 : r > c ? gain : 0) * signed(random));
  },
  'dense and non-normal': (n, random) => {
    const gain = 10 ** ((9 * random()) / n);
    return reflected(
      filled(n, n, (r, c) => (r === c ? 0.8 : r > c ? gain : 0) * signed(random)),
      random,
    );
  },
  graded: (n, random) => {
    const span = 40 * random();
    const levels = Array.from({ length: n }, () => 10 ** (span * random()));
    const { data } = FAMILIES[random() < 0.5 ? 'signed' : 'positive'](n, random);
    return filled(n, n, (r, c) => (data[r * n + c] * levels[r]) / levels[c]);
  },
  faint: (n, random) => {
    const size = 10 ** (-12 * random());
    return filled(n, n, (r, c) => (r === c + 1 || random() < 0.2 ? typed(size * random()) : 0));
  },
  'few values': (n, random) => {
    const values = [0.1, 0.2, 0.3, -0.3, 0.6, -0.1];
    return filled(n, n, () => (random() < 2 / n ? values[Math.floor(random() * 6)] : 0));
  },
  'nearly symmetric ring': (n, random) => {
    const nudge = 10 ** (-2 - 13 * random());
    const isNext = (r: number, c: number) => (r + 1) % n === c || (c + 1) % n === r;
    return filled(n, n, (r, c) => (isNext(r, c) ? 0.4 + nudge * random() : 0));
  },
};

export function hardSystem(family: string, seed: number, mostNodes = 9): System {
  const random = seededRandom(seed);
  const n = 3 + Math.floor(random() * (mostNodes - 2));
  const A = FAMILIES[family](n, random);
  const inputs = [1, 2, Math.ceil(n / 3), n][Math.floor(random() * 4)];
  const B =
    random() < 0.75
      ? filled(n, inputs, (r, c) => +(r === c))
      : filled(n, inputs, () => typed(signed(random)));
  const length = random();
  if (random() < 0.6) {
    const steps =
      length < 0.75 ? n + Math.floor(2 * n * random()) : Math.ceil(10 ** (1 + 3 * random()));
    return { A, B, time: 'discrete', horizon: length < 0.35 ? 'infinite' : steps };
  }
  const horizon = length < 0.4 ? 'infinite' : typed(10 ** (3.5 * random() - 1.5));
  return { A: add(A, identity(n), -1), B, time: 'continuous', horizon };
}
