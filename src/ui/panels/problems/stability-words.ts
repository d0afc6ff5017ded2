import type { Verdict } from '../../../api/analysis';

/** Completes "The network is …". */
export function stabilityWord({ stable, marginal, undecided }: Verdict): string {
  if (stable) return 'stable';
  if (marginal) return 'marginally stable';
  return undecided ? 'possibly unstable' : 'unstable';
}

/** Describes a network that is not known to be stable. */
export function whyNotStable(verdict: Verdict): string {
  const reason = verdict.undecided
    ? 'its eigenvalues are too ill conditioned to tell'
    : 'its free response does not decay to zero';
  return `The network is ${stabilityWord(verdict)}: ${reason}.`;
}
