import type { Feedback } from './feedback';

/** How much an added weight changes a metric at infinite horizon, and by how much that may be off. */
export interface Gain {
  readonly gain: number;
  readonly error: number;
}

/**
 * An all-edges formula, taken in three stages so that each stage's work is shared by the later
 * ones: a source (with ‖row i of RB‖² times each point's share), a weight, and then each target
 * that keeps the network stable.
 */
export type Formula = (
  source: number,
  drive: Float64Array,
) => (feedback: Feedback) => (target: number) => Gain;

/** The relative error that the samples of a well-resolved network leave in a formula. */
export const SAMPLING_ERROR = 1e-9;
