import { add, frobenius } from '../../linalg/entrywise';
import { copy, zeros, type Matrix } from '../../linalg/matrix';
import { Setback } from '../numerical-failure';
import { decisiveDigits } from '../analysis/traits';
import type { Question, Reading } from './quantity';
import type { Level, Rung } from './precision-level';

export interface Verdict {
  readonly data: Matrix;
  /** −log₁₀ of the relative error in norm, not rounded. */
  readonly digits: number;
  /** Where it was computed. */
  readonly level: Level;
  /** Whether double precision left it open which entries are exactly zero. */
  readonly patternInDoubt?: boolean;
  /** Whether it is known to be near zero, however few its significant digits. */
  readonly nearZero?: boolean;
}

/** The last steps, in doubles, keep this many. */
export const MOST_DIGITS = 14;
/** A logarithm known to be smaller than this is given as zero if it has no significant digit. */
export const NEAR_ZERO = 1e-6;
/** The twin's drift is a random sample of its error, and may by chance be this much too small. */
const SAFETY = 64;
/** In doubles, the values behind a lucky twin were off by up to 2.2 floors, in 2,700 hard systems. */
const FLOORS = 4;
/** Up to this many nodes a second twin in doubles takes about a millisecond. */
const MOST_NODES_FOR_SECOND_TWIN = 40;
/** Beyond this drift, the twin's error is no longer in proportion to its noise. */
const LINEAR_RANGE = 0.1;
/** A result is given as zero once it is known to lie this many digits below its ordinary size. */
const ZERO_DIGITS = 100;

/** A rung's answer with its accuracy: from the bound where that suffices, else from the twin. */
export function judge(question: Question, rung: Rung, goal: number): Verdict | Setback {
  const main = rung.read(question);
  if (main instanceof Setback) return main;
  const size = frobenius(main.data);
  const bound = rung.traits.cancels ? Infinity : main.bound;
  const allowed = size * 10 ** -goal;
  const twinCannotHelp = main.floor > allowed && bound < Infinity;
  if ((bound <= allowed || twinCannotHelp) && !main.mayHideZeros) {
    return verdictOn(main, main.data, bound, bound, rung);
  }

  const twin = rung.read(question, 1);
  if (twin instanceof Setback) return verdictOn(main, main.data, bound, bound, rung);
  const change = add(twin.data, main.data, -1);
  let drift = frobenius(change);
  // Only an estimate that would be accepted is worth confirming.
  if ((drift * SAFETY) / rung.noise <= Math.min(allowed, bound)) {
    drift = Math.max(drift, secondDrift(question, rung, main));
  }
  const floor = typeof rung.level === 'number' ? main.floor : FLOORS * main.floor;
  const linear = Math.max(floor, (drift * SAFETY) / rung.noise);
  const error = Math.min(
    bound,
    drift <= LINEAR_RANGE * (main.isLogarithm ? 1 : size) ? linear : Infinity,
  );
  if (main.data.data.length === 1) return verdictOn(main, main.data, error, linear, rung);

  const { data, removed, inDoubt } = withoutNoise(main.data, change);
  const patternInDoubt = inDoubt && typeof rung.level !== 'number';
  return { ...verdictOn(main, data, error + removed, linear, rung), patternInDoubt };
}

/** A matrix's floor may be far below its error, so only another draw shows up a lucky twin. */
function secondDrift(question: Question, rung: Rung, { data }: Reading): number {
  const isSmallMatrix = data.rows > 1 && data.rows <= MOST_NODES_FOR_SECOND_TWIN;
  if (!isSmallMatrix || typeof rung.level === 'number') return 0;
  const twin = rung.read(question, 2);
  return twin instanceof Setback ? Infinity : frobenius(add(twin.data, data, -1));
}

/** `noise` is the error in absolute terms, which still has a meaning for a result that is zero. */
function verdictOn(main: Reading, data: Matrix, error: number, noise: number, rung: Rung): Verdict {
  const { level } = rung;
  const size = frobenius(main.data);
  const isBelow = (places: number): boolean =>
    size <= noise && noise <= (main.unit ?? 0) * 10 ** -places;
  const decisive = decisiveDigits(rung.traits);
  // A determinant that is a whole number, and near one, is one.
  const isLogOfOne = main.isLogOfWhole && size + error < 0.1;
  if (isLogOfOne || isBelow(main.isPart ? decisive : Math.max(decisive, ZERO_DIGITS))) {
    return { data: zeros(data.rows, data.cols), digits: MOST_DIGITS, level };
  }
  const digits = Math.min(MOST_DIGITS, Math.log10(size / error));
  const nearZero = main.isLogarithm ? size + error < NEAR_ZERO : isBelow(decisive);
  return { data, digits: Number.isNaN(digits) ? -Infinity : digits, level, nearZero };
}

/** An entry that the twin changes by more than itself is what rounding left of a zero. */
function withoutNoise(
  matrix: Matrix,
  change: Matrix,
): { data: Matrix; removed: number; inDoubt: boolean } {
  const kept = copy(matrix);
  let inDoubt = false;
  for (let k = 0; k < kept.data.length; k++) {
    if (kept.data[k] === 0) continue;
    const share = Math.abs(change.data[k] / kept.data[k]);
    if (share > 1) kept.data[k] = 0;
    if (share > 0.01) inDoubt = true;
  }
  return { data: kept, removed: inDoubt ? frobenius(add(matrix, kept, -1)) : 0, inDoubt };
}
