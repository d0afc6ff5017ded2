// The sentences with which an analysis says why it has no number.
import type { Controllability } from './controllability/controllability';
import { refusal } from './outcome';
import { isStable, verdictOf } from './stability/stability';
import { outputCount, type System } from './system';
import type { DataProfile } from './gramian/data-profile';
import type { FailureKind } from './numerical-failure';

export type Refusal = ReturnType<typeof refusal>;

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Why nothing at all can be computed, if so. */
export function inputRefusal({ A, B }: System, { decades }: DataProfile): Refusal | undefined {
  if (A.rows === 0) return refusal('empty', 'The network has no nodes.');
  if (B.cols === 0) return refusal('no-inputs', 'The network has no inputs, so nothing steers it.');
  if (!Number.isFinite(decades))
    return refusal('overflow', 'A weight or a gain is too large to compute with.');
  return undefined;
}

/** Why the Gramian has no limit at an infinite horizon, if so. */
export function stabilityRefusal({ A, time }: System): Refusal | undefined {
  if (isStable(A, time)) return undefined;
  const { marginal, undecided } = verdictOf(A, time);
  if (undecided) {
    return refusal(
      'unstable',
      'The eigenvalues are too ill conditioned to tell whether the network is stable, which an infinite horizon requires.',
    );
  }
  const verdict = marginal
    ? 'marginally stable (on the stability boundary, like a random walk or a Laplacian)'
    : 'not stable';
  return refusal(
    'unstable',
    `The network is ${verdict}, so its Gramian has no limit at an infinite horizon.`,
  );
}

export function noSuchEigenvalue(index: number, { A, outputs }: System): Refusal {
  const subject = outputs
    ? `The Gramian of ${counted(outputs.length, 'output')}`
    : `A network of ${counted(A.rows, 'node')}`;
  const message = `${subject} has no eigenvalue number ${index + 1}.`;
  return refusal('no-such-eigenvalue', message);
}

export const TOO_NEAR_ZERO: Refusal = refusal(
  'ill-conditioned',
  'Every centrality is zero, or too nearly so for any of its digits to be found.',
);

/** For a Gramian that is exactly singular. */
export function rankRefusal(system: System, found: Controllability, consequence: string): Refusal {
  const size = outputCount(system);
  if (found.controllable) {
    const cause = `A horizon of ${system.horizon} is too short: the inputs need ${counted(found.stepsNeeded, 'step')} to control ${system.outputs ? 'the outputs' : 'every node'}`;
    return refusal('short-horizon', `${cause}, so ${consequence}.`);
  }
  const cause = system.outputs
    ? `The outputs are uncontrollable: the output controllability matrix has rank ${found.rank} of ${size}`
    : `The network is uncontrollable: the controllability matrix has rank ${found.rank} of ${size}`;
  return refusal('uncontrollable', `${cause}, so ${consequence}.`);
}

export const RESTS_ON_ROUNDING = refusal(
  'ill-conditioned',
  'This result rests on the last digits of weights that have been rounded, as 1/3 is to 0.3333333333333333, so none of its own digits can be trusted.',
);

/** For a failure that no affordable precision got past. */
export const FAILURE_REFUSALS: Record<FailureKind, (certain?: boolean) => Refusal> = {
  // A network that is not stable has met `stabilityRefusal` before this.
  unstable: () =>
    refusal(
      'unstable',
      'The network is stable, but so near to instability that its Gramian at an infinite horizon cannot be computed.',
    ),
  overflow: (certain) =>
    refusal(
      'overflow',
      `The result${certain ? '' : ', or a step on the way to it,'} overflows: it exceeds the largest number, about 1e308.`,
    ),
  underflow: (certain) =>
    refusal(
      certain ? 'overflow' : 'ill-conditioned',
      'The result depends on numbers below the smallest that can be held, about 1e-308.',
    ),
  'repeated-eigenvalue': (certain) =>
    refusal(
      'repeated-eigenvalue',
      `This eigenvalue is repeated${certain ? '' : ', or too close to another to tell apart'}, so it has no gradient and no ECM.`,
    ),
  singular: () =>
    refusal(
      'ill-conditioned',
      'The Gramian is so ill conditioned that no digit of this result can be computed in reasonable time.',
    ),
};
