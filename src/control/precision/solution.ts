import type { Operand } from '../../linalg/arithmetic/operand';
import { frobenius } from '../../linalg/entrywise';
import { zeros, type Matrix } from '../../linalg/matrix';
import { solveGramian, type Gramian } from '../gramian/gramian';
import type { Numerics } from '../gramian/numerics';
import { outputBlock } from '../gramian/output-block';
import { attempt, failed, NumericalFailure } from '../numerical-failure';
import type { System } from '../system';

/** What can be said of an error without computing the result a second time. */
export interface Errors {
  /** An upper bound, if nothing cancels in the Gramian's sums. It is Infinity if none is known. */
  readonly bound: number;
  /** The error to expect in any case. No estimate goes below it. */
  readonly floor: number;
}

/** A system's Gramian at one precision, with what rounding has done to it. */
export interface Solution extends Numerics {
  readonly system: System;
  readonly gramian: Gramian;
  /** The matrix that the metrics are taken of, which is W or its output block, and log₁₀ of its diagonal. */
  readonly W: Operand;
  readonly logDiagonal: Float64Array;
  readonly isWide: boolean;
  /** If nothing cancels, each entry of W is off by at most 10^this roundings. */
  readonly logErrorGrowth: number;
  /** Whether doubles may have lost some of a node's energy to underflow. */
  readonly mayHaveUnderflowed: boolean;
}

/**
 * Doubles underflow at 1e-308. Below 10^this, which leaves a margin of 58 decades, an entry of W's
 * diagonal is taken to have lost terms.
 */
export const LOG_NEAR_UNDERFLOW = -250;
/**
 * Data within these many decades are taken not to jump that margin in one step, which multiplies an
 * energy by the square of a weight. With such data, an exact zero belongs to an unreached node.
 */
export const SAFE_DECADES = 30;

export function solve(system: System, numerics: Numerics): Solution {
  const { arithmetic, form, profile, report } = numerics;
  const gramian = solveGramian(system, numerics);
  const { outputs } = system;
  const W = outputs ? outputBlock(form, gramian.W, outputs) : gramian.W;
  const logDiagonal = outputs
    ? Float64Array.from(outputs, (node) => gramian.logDiagonal[node])
    : gramian.logDiagonal;
  const isWide = arithmetic.width > 1;
  // Each step rounds both factors of a term. A sum over n nodes adds about √n roundings, and four
  // more are allowed for reading the data and forming the result.
  const logErrorGrowth = Math.log10(4 + Math.sqrt(system.A.rows) + 2 * gramian.steps);
  const isTiny = (exponent: number): boolean =>
    exponent < LOG_NEAR_UNDERFLOW && (exponent > -Infinity || profile.decades > SAFE_DECADES);
  const mayHaveUnderflowed = !isWide && gramian.logDiagonal.some(isTiny);
  if (mayHaveUnderflowed) checkUnderflow(system, gramian, isTiny, Math.max(...logDiagonal));
  return {
    arithmetic,
    form,
    profile,
    report,
    system,
    gramian,
    W,
    logDiagonal,
    isWide,
    logErrorGrowth,
    mayHaveUnderflowed,
  };
}

/**
 * What underflow lost is harmless, unless strong edges downstream would have magnified it. Driving
 * the tiny nodes measures that gain. The magnified loss must stay 40 decades below 10^logLargest,
 * the largest entry that the metrics see.
 */
function checkUnderflow(
  system: System,
  { logDiagonal, numerics }: Gramian,
  isTiny: (exponent: number) => boolean,
  logLargest: number,
): void {
  const B = zeros(logDiagonal.length, 1);
  // The gains are irregular, so that no symmetry of the network cancels them.
  logDiagonal.forEach((exponent, k) => (B.data[k] = isTiny(exponent) ? 2 + Math.sin(k) : 0));
  const driven = attempt(() => solveGramian({ ...system, B }, numerics));
  const logGain = failed(driven) ? Infinity : Math.max(0, ...driven.logDiagonal);
  if (logGain + LOG_NEAR_UNDERFLOW > logLargest - 40) {
    throw new NumericalFailure('underflow');
  }
}

/** The relative error of 10^logCount roundings. */
export function roundings({ arithmetic }: Numerics, logCount: number): number {
  return 10 ** (logCount - arithmetic.digits);
}

/**
 * A result as doubles, provided that its norm is in their range. One that was computed in doubles
 * must be 28 decades clear of underflow, so that the terms which it may have lost do not matter.
 */
export function inDoubles({ arithmetic, isWide }: Solution, block: Operand): Matrix {
  const matrix = arithmetic.toDoubles(block);
  const norm = frobenius(matrix);
  if (!(norm < Infinity)) throw new NumericalFailure('overflow', isWide);
  if (norm < (isWide ? 1e-307 : 1e-280) && block.data.some((part) => part !== 0)) {
    throw new NumericalFailure('underflow', isWide);
  }
  return matrix;
}
