import type { Matrix } from '../../linalg/matrix';
import type { Spectrum } from '../metrics/matrix-functions/eigenvalue';
import type { Run } from '../analysis/run';

/** One run's answer, with what can be said of its error, in norm, without a second run. */
export interface Reading {
  readonly data: Matrix;
  /** Holds when nothing cancels in the Gramian's sums; Infinity where no bound is known. */
  readonly bound: number;
  /** The least error to reckon with. */
  readonly floor: number;
  /** Whether some entries may be rounding noise where the true ones are zero. */
  readonly mayHideZeros?: boolean;
  /** For a result that can be zero by cancellation: the size that is ordinary for it. */
  readonly unit?: number;
  /** Whether it is part of a larger result, beside which a negligible size is as good as zero. */
  readonly isPart?: boolean;
  /** Whether it is a logarithm, whose errors are linear up to a fixed size, not a relative one. */
  readonly isLogarithm?: boolean;
  readonly isLogOfWhole?: boolean;
}

export interface Question {
  /** Throws a Setback when the run has no answer. */
  read(run: Run, spectrum: () => Spectrum): Reading;
  /** Whether the square-root form can improve on Cholesky for it. */
  readonly gainsFromRoot: boolean;
}

/** The same question, which each wide run answers only once. */
export function keepingWideReadings(question: Question): Question {
  const readings = new Map<Run, Reading>();
  return {
    ...question,
    read(run, spectrum) {
      const reading = readings.get(run) ?? question.read(run, spectrum);
      if (run.isWide) readings.set(run, reading);
      return reading;
    },
  };
}
