export type ProblemKind =
  | 'empty'
  | 'no-inputs'
  | 'unstable'
  | 'uncontrollable'
  | 'short-horizon'
  | 'ill-conditioned'
  | 'overflow'
  | 'repeated-eigenvalue'
  | 'no-such-eigenvalue'
  | 'not-applicable';

/** Why there is no number. The message is one plain sentence on the cause; it names no nodes. */
export interface Problem {
  readonly kind: ProblemKind;
  readonly message: string;
}

/** Plain data, so that it crosses a worker's boundary whole. */
export type Outcome<T> =
  ({ readonly ok: true } & T) | { readonly ok: false; readonly problem: Problem };

export function refusal(kind: ProblemKind, message: string): { ok: false; problem: Problem } {
  return { ok: false, problem: { kind, message } };
}

/** A value with the number of its significant digits that can be trusted. */
export interface Measured {
  readonly value: number;
  readonly digits: number;
}

/** Long work reports what it is doing and, where it knows, the share that is done. */
export type OnProgress = (stage: string, fraction?: number) => void;
